"""The plug-in, as the stock `gyoto` command loads it from a scene file."""

import numpy as np
import pytest

from beyondkerr import Spacetime
from helpers import assert_below
from scenes import KERR_METRIC, own_redshift, render, scene_with


def test_without_a_coupling_the_disk_is_gyotos_own(tmp_path):
    # Gyoto times a crossing only to 1e-4 M. With the same short steps, both round it alike.
    steps = {"RelTol": "<RelTol>1e-11</RelTol><DeltaMaxOverR>0.03</DeltaMaxOverR>"}
    ours = render(scene_with(Zeta=0, Resolution=32, **steps), tmp_path)
    theirs = render(scene_with(Metric=KERR_METRIC, Resolution=32, **steps), tmp_path)
    assert np.count_nonzero(theirs) > 100
    assert_below(ours - theirs, 1e-6, "the disk's redshift against Gyoto's Kerr")
    assert np.abs(render(scene_with(Resolution=32), tmp_path) - theirs).max() > 1e-3


@pytest.mark.parametrize("angle", [0.3, 1, 2.5, 4.5])
def test_the_shadows_edge_is_the_librarys_outline(angle, tmp_path):
    zetas, distance, inclination = [1e-4, 5e-4], 1e7, np.radians(60)
    hole = Spacetime("sgb,cubic_odd", zetas, spin=0.9)
    kerr, shift = hole.shadow(np.pi - inclination, angle)  # Gyoto's observer is in the south

    # A small picture centred on the edge, four shifts wide. A ray's least distance from the centre
    # tells whether it fell in.
    apparent = (kerr + shift) / distance * np.sqrt(1 - 2 / distance)
    alpha, beta = apparent * np.cos(angle), apparent * np.sin(angle)
    width, pixels = 4 * abs(shift), 12
    screen = f"""<Screen>
        <Distance unit="geometrical">{distance}</Distance>
        <Time unit="geometrical_time">{distance}</Time>
        <Inclination>{inclination}</Inclination> <PALN unit="degree">180</PALN>
        <Dangle1>{-alpha}</Dangle1> <Dangle2>{-beta}</Dangle2>
        <FieldOfView>{width / distance}</FieldOfView> <Resolution>{pixels}</Resolution>
        </Screen>"""
    centre = """<Astrobj kind="FixedStar">
        <Position>0 0 0</Position> <Radius>0.1</Radius> <RMax>30</RMax> </Astrobj>"""
    scene = scene_with(
        Theories="sgb,cubic_odd",
        Zeta=" ".join(map(str, zetas)),
        Screen=screen,
        Astrobj=centre,
        Quantities="MinDistance",
        AbsTol=1e-14,
        RelTol=1e-14,
    )
    dark = render(scene, tmp_path) < 1.5**2

    # The edge passes through the centre if it darkens half the picture. Kerr's would miss by 0.25.
    assert_below(dark.mean() - 0.5, 0.02, "the dark fraction around the outline, less a half")


def test_a_mistake_in_the_scene_is_named(tmp_path):
    with pytest.raises(RuntimeError, match="unknown theory"):
        render(scene_with(Theories="sbg"), tmp_path)


@pytest.mark.parametrize("shape", ["<Lambda>0.3</Lambda>", "<AngMomRinner>3.1 4</AngMomRinner>"])
def test_a_polish_doughnut_renders(shape, tmp_path):
    def distances(**changes):
        doughnut = f'<Astrobj kind="PolishDoughnut">{shape}<RMax>50</RMax></Astrobj>'
        return render(
            scene_with(Astrobj=doughnut, Quantities="EmissionTime", Resolution=12, **changes),
            tmp_path,
        )

    theirs = distances(Metric=KERR_METRIC)
    assert np.unique(theirs).size > 4
    assert distances(Zeta=0) == pytest.approx(theirs, rel=1e-3)
    assert not np.array_equal(distances(), theirs)


@pytest.mark.parametrize(
    ("metric", "hole"),
    [
        ({"Metric": KERR_METRIC}, ("kerr",)),
        ({}, ("sgb", 0.02)),
        ({"Theories": "sgb_exact"}, ("sgb_exact", 0.02)),
    ],
    ids=["its own Kerr", "the plug-in", "a family"],
)
def test_the_librarys_redshift_is_gyotos_in_each_pixel(metric, hole, tmp_path):
    steps = {"RelTol": "<RelTol>1e-11</RelTol><DeltaMaxOverR>0.03</DeltaMaxOverR>"}
    theirs = render(scene_with(Resolution=24, **metric, **steps), tmp_path)
    ours = own_redshift(Spacetime(*hole, spin=0.9), 24, 1e-10)
    assert np.count_nonzero(ours) > 50
    assert_below(ours - theirs, 1e-5, "the redshift against Gyoto")


def test_a_tolerance_changes_the_picture_a_little(tmp_path):
    rough = scene_with(Resolution=12, Spin="<Spin>0.9</Spin><Tolerance>1e-3</Tolerance>")
    difference = render(rough, tmp_path) - render(scene_with(Resolution=12), tmp_path)
    assert 0 < np.abs(difference).max() < 1e-3
