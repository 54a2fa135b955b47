<?xml version="1.0" encoding="UTF-8" standalone="no"?>
<!-- A thin disk around a scalar Gauss-Bonnet black hole; see docs/ray-tracers.md. -->
<Scenery>
  <Metric kind="BeyondKerr" plugin="beyondkerr">
    <Theories>sgb</Theories>
    <Zeta>0.02</Zeta>
    <Spin>0.9</Spin>
    <Mass unit="sunmass">4e6</Mass>
  </Metric>
  <Screen>
    <Distance unit="geometrical">1000</Distance>
    <Time unit="geometrical_time">1000</Time>
    <Inclination unit="degree">100</Inclination>
    <PALN unit="degree">180</PALN>
    <FieldOfView>0.032</FieldOfView>
    <Resolution>64</Resolution>
  </Screen>
  <Astrobj kind="ThinDisk">
    <InnerRadius>3</InnerRadius>
    <OuterRadius>14</OuterRadius>
    <RMax>30</RMax>
  </Astrobj>
  <Quantities>Redshift</Quantities>
  <Integrator>runge_kutta_fehlberg78</Integrator>
  <AbsTol>1e-11</AbsTol>
  <RelTol>1e-11</RelTol>
  <MinimumTime>-1000</MinimumTime>
</Scenery>
