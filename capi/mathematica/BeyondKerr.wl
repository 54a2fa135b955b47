(* BeyondKerr for Mathematica 13.3 or later: a thin layer over libbeyondkerr. *)

BeginPackage["BeyondKerr`"];

$BKLibrary::usage = "$BKLibrary is the path of libbeyondkerr. Set it before the first call if the library is not in this package's installation.";
BKVersion::usage = "BKVersion[] is the library's version.";
BKTables::usage = "BKTables[] stands for the built-in tables. BKTables[path] loads a JSON file or a folder, BKTables[bytes] reads one from a ByteArray, and BKTables[a, b] merges two sets.";
BKTheories::usage = "BKTheories[] or BKTheories[tables] describes each first-order theory.";
BKFamilies::usage = "BKFamilies[] or BKFamilies[tables] describes each family, whose holes are exact in the coupling.";
BKCouplingRange::usage = "BKCouplingRange[family, spin] is the least and the greatest zeta that the family has at that spin. The option is \"Tables\".";
BKSpacetime::usage = "BKSpacetime[theories, zetas, spin] is one black hole. The options are \"Mass\", \"Form\" (\"Uniform\" or \"Published\"), \"Tables\" and \"Tolerance\".";
BKInstructionSet::usage = "BKInstructionSet[hole] names the code that runs. BKInstructionSet[hole, name] is the same black hole on other code.";
BKProperty::usage = "BKProperty[hole, name] is a property of the black hole. BKProperty[] lists the names.";
BKMetric::usage = "BKMetric[hole, r, theta] is {tt, rr, theta theta, phi phi, t phi}. With a further order, 1 or 2, it is a list of the values and their derivatives.";
BKMetricCorrection::usage = "BKMetricCorrection is like BKMetric, for the metric less its Kerr background.";
BKInverseMetric::usage = "BKInverseMetric is like BKMetric, for its inverse.";
BKDeformation::usage = "BKDeformation[hole, r, chi] is like BKMetric, for the sum of zeta {H1, H2, H3, H4}.";
BKScalar::usage = "BKScalar[hole, \"sgb\" or \"dcs\", r, theta] is like BKMetric, for a scalar field.";
BKChristoffel::usage = "BKChristoffel[hole, r, theta] is the 4 x 4 x 4 connection, with the upper index first.";
BKGeodesicRHS::usage = "BKGeodesicRHS[hole, state] gives the rates of {t, r, theta, phi} and of the covariant momenta.";
BKObservable::usage = "BKObservable[hole, name] is {Kerr's value, the shift}. BKObservable[] lists the names.";
BKExactObservable::usage = "BKExactObservable[hole, name] is the whole value for the metric taken as exact. A family or Kerr also has \"entropy\".";
BKErgosurface::usage = "BKErgosurface[hole, theta] is {Kerr's radius, the shift}.";
BKShadow::usage = "BKShadow[hole, inclination, angle] is {Kerr's impact parameter, the shift} of the shadow's edge.";
BKEpicyclicFrequencies::usage = "BKEpicyclicFrequencies[hole, omega] is {Kerr's {radial, vertical}, their shifts}.";
BKOrbitFrequencies::usage = "BKOrbitFrequencies[hole, p, e, x] is {Kerr's {r, theta, phi} frequencies, their shifts}.";
BKSeparatrix::usage = "BKSeparatrix[hole, e, x] is Kerr's separatrix.";
BKResummed::usage = "BKResummed[hole] is the same black hole, with shifts that also hold near extremality.";
BKChartMetric::usage = "BKChartMetric[hole, chart, x] is {g, its inverse, dg} at an event, or at each of a list of them. The chart is \"BoyerLindquist\", \"KerrSchild\" or \"Cartesian\".";
BKChartChristoffel::usage = "BKChartChristoffel[hole, chart, x] is the connection, with the upper index first.";
BKChartRiemann::usage = "BKChartRiemann[hole, chart, x] is the Riemann tensor, with all indices down.";
BKChartSplit::usage = "BKChartSplit[hole, chart, x] is {lapse, shift, spatial metric, extrinsic curvature}.";
BKChartScalar::usage = "BKChartScalar[hole, chart, \"sgb\" or \"dcs\", x] is {the scalar, its gradient}.";
BKChartTransform::usage = "BKChartTransform[hole, from, to, x] is {the event in the other chart, the Jacobian}.";
BKMultipole::usage = "BKMultipole[hole, l] is {Kerr's {M_l, S_l}, their shifts}.";
BKInspiralRates::usage = "BKInspiralRates[hole, charge, p, e, x] is the change in the rates of {p, e, x} per unit mass ratio, given the small body's scalar charge over its mass.";
BKInspiralStep::usage = "BKInspiralStep[hole, charge, p, e, x] is {the change in the rates of {p, e, x, Y, E, Lz, Q}, the fractions by which the three frequencies shift}.";
BKQuasinormalModes::usage = "BKQuasinormalModes[theories, zetas, {l, m, n}, spin] is {Kerr's complex frequency, its two shifts}. The options are \"Resummed\" and \"Tables\".";
BKQuasinormalSamples::usage = "BKQuasinormalSamples[theories, couplings, {l, m, n}, masses, spins] is {Kerr's frequencies, the two shifts, their matrices, the statuses}, for a list of samples. Each row of couplings is one sample's. The options are \"Resummed\", \"Continuous\", \"Lengths\" and \"Tables\".";
BKQuasinormalSeries::usage = "BKQuasinormalSeries[sector, {l, m, n}] lists the coefficients behind a mode. The option is \"Tables\".";
BKStrongField::usage = "BKStrongField[hole] is the same black hole, with a small body's scalar radiation exact in the strong field.";
BKPack::usage = "BKPack[hole] is the black hole as a list of reals, for the functions of beyondkerr_device.h.";
BKCircularOrbits::usage = "BKCircularOrbits[hole, direction, r] is {{theta, Omega, E, Lz, ut}, the disk's flux}. The direction is 1 for prograde, and -1 for retrograde.";
BKCamera::usage = "BKCamera[hole, distance, inclination, alpha, beta] is the state of the photon that arrives from that place on the sky.";
BKTrace::usage = "BKTrace[hole, states, length, far, {inner, outer}, tolerance] is {the ends, the fates} of a list of geodesics. A fate is 0 for running, 1 for the horizon, 2 for escaped and 3 for the disk.";
BKPath::usage = "BKPath[hole, state, affine, tolerance] is one geodesic at a list of affine parameters.";
BKDiskImage::usage = "BKDiskImage[hole, distance, inclination, direction, {inner, outer}, tolerance, alpha, beta] is {radius, redshift, flux, fate} for a thin disk. An inner radius of 0 is the ISCO.";
BKQuasinormalRange::usage = "BKQuasinormalRange[theories, {l, m, n}] is the lowest and highest tabulated spin. The option is \"Tables\".";
BKZetaFromLength::usage = "BKZetaFromLength[theory, length, mass] is zeta, for a length and a mass in one unit. The option is \"Tables\".";
BKLengthFactor::usage = "BKLengthFactor[theory, convention] turns another paper's length into ours. BKLengthFactor[] lists the conventions.";
BKSpinRange::usage = "BKSpinRange[theories, zetas] is the lowest and highest spin at which such a hole exists. The option is \"Tables\".";
BKCircularInspiral::usage = "BKCircularInspiral[hole, charge, omega] is {Kerr's {energy, power, rate of omega}, their shifts} for a small body on a circular orbit.";
BKCircularDephasing::usage = "BKCircularDephasing[hole, charge, start, end] is {Kerr's {time, angle}, their shifts} between two values of omega, each times the mass ratio.";
BKBinaryPhase::usage = "BKBinaryPhase[theories, couplings, masses, spins] is {the terms b_-2, b_4 and b_5, the statuses}. Each argument after the first has a row for each sample. The options are \"SecondIsStar\" and \"Tables\".";
BKBinarySeries::usage = "BKBinarySeries is as BKBinaryPhase, with every known term, b_-2 to b_6. It also takes a family.";
BKBinaryFactor::usage = "BKBinaryFactor[terms, eta, seconds, m, end, frequency] is {Re, Im} of what the harmonic m is multiplied by, for nine such terms.";
BKWithScalarMass::usage = "BKWithScalarMass[tables, mass] is tables whose sgb, dcs and axidilaton have a scalar of this mass times M.";
BKLargestLength::usage = "BKLargestLength[theory, masses, spins] lists the largest length at which first order holds, for each row. The options are as for BKBinaryPhase.";
BKHoleMoments::usage = "BKHoleMoments[theory, spin] is a hole's {charge, dipole, quadrupole, heating}. The option is \"Tables\".";
BKHoleMomentSeries::usage = "BKHoleMomentSeries[sector] lists the coefficients behind those moments. The option is \"Tables\".";
BKImageFrame::usage = "BKImageFrame[hole, direction, {inner, outer, width, distance}] is the same list, with each zero replaced by its default.";
BKDiskPixels::usage = "BKDiskPixels takes the arguments of BKDiskImage, and is {{r, phi, t, redshift, cosine, crossings, brightness per unit flux, brightness}, fate}.";
BKDiskCrossing::usage = "BKDiskCrossing[hole, distance, inclination, direction, order, tolerance, alpha, beta] is {{r, phi, t, redshift, cosine}, fate} where a ray crosses a transparent disk. The first crossing has order 0.";
BKDisk::usage = "BKDisk[hole, inclination, direction, {inner, outer}] is a thin disk, for spectra. An inner radius of 0 is the ISCO. The options are \"Tolerance\" and \"LaterImages\".";
BKDiskRadii::usage = "BKDiskRadii[disk] lists the radii at which it wants an emissivity.";
BKDiskLine::usage = "BKDiskLine[disk, edges, emissivity] lists a line's photons between those redshifts. The emissivity is a list, or Automatic for Page and Thorne's. The option is \"Darkened\".";
BKDiskBlur::usage = "BKDiskBlur[disk, edges, emitted, emissivity] is a spectrum as the disk blurs it. The rest is as for BKDiskLine.";
BKDiskThermal::usage = "BKDiskThermal[disk, edges, solar masses, grams per second, kiloparsecs, hardening] lists the photons per square centimetre and second between those energies in keV. The option is \"Darkened\".";
BKLampPost::usage = "BKLampPost[hole, direction, height, photon index, r] is the emissivity from a lamp on the axis.";
BKDiskReflection::usage = "BKDiskReflection[disk, edges, cosines, emitted, emissivity] blurs a spectrum that has one list of bins for each cosine of the emission angle. It is not normalised.";
BKLampShares::usage = "BKLampShares[hole, direction, height, {inner, outer}] lists the fractions of a lamp's photons that reach the disk, escape and fall in, and its redshift.";
BKPart::usage = "BKPart[result, i, ...] is result[[i, ...]], but waits until the result is a list. Use it with symbolic arguments, as in BKPart[BKMetric[hole, r[t], th[t]], 1].";
BKObject::usage = "BKObject holds tables, a black hole or a disk, which is freed when nothing refers to it.";

BKSpacetime::warning = "`1`";
BKSpacetime::error = "`1`";

Begin["`Private`"];

libraryName = Switch[$OperatingSystem, "Windows", "beyondkerr.dll", "MacOSX", "libbeyondkerr.1.dylib", _, "libbeyondkerr.so.1"];
besidePackage = FileNameJoin[{DirectoryName[$InputFileName, 4], #, libraryName}] & /@ {"lib", "bin"};
If[!StringQ[$BKLibrary], $BKLibrary = SelectFirst[besidePackage, FileExistsQ, libraryName]];

handle = "OpaqueRawPointer";
newHandle = TypeSpecifier["RawPointer"]["OpaqueRawPointer"];
doubles = TypeSpecifier["RawPointer"]["CDouble"];
ints = TypeSpecifier["RawPointer"]["CInt"];
sizes = TypeSpecifier["RawPointer"]["CSizeT"];
bytes = TypeSpecifier["RawPointer"]["UnsignedInteger8"];

signatures = <|
  (* Generated from capi/functions.toml: *)
  "bk_version" -> ({} -> bytes),
  "bk_status_text" -> ({"CInt"} -> bytes),
  "bk_tables_load" -> ({bytes, newHandle, bytes, "CSizeT"} -> "CInt"),
  "bk_tables_load_memory" -> ({bytes, "CSizeT", newHandle, bytes, "CSizeT"} -> "CInt"),
  "bk_tables_merge" -> ({handle, handle, newHandle, bytes, "CSizeT"} -> "CInt"),
  "bk_tables_with_scalar_mass" -> ({handle, "CDouble", newHandle, bytes, "CSizeT"} -> "CInt"),
  "bk_tables_free" -> ({handle} -> "Void"),
  "bk_theory_name" -> ({handle, "CSizeT"} -> bytes),
  "bk_family_name" -> ({handle, "CSizeT"} -> bytes),
  "bk_coupling_range" -> ({handle, bytes, "CDouble", doubles, doubles, bytes, "CSizeT"} -> "CInt"),
  "bk_theory_text" -> ({handle, bytes, bytes} -> bytes),
  "bk_theory_range" -> ({handle, bytes, doubles, doubles} -> "CInt"),
  "bk_zeta_from_length" -> ({handle, bytes, "CDouble", "CDouble", doubles, bytes, "CSizeT"} -> "CInt"),
  "bk_length_factor" -> ({bytes, bytes, doubles, bytes, "CSizeT"} -> "CInt"),
  "bk_convention_name" -> ({"CSizeT"} -> bytes),
  "bk_spacetime_new" -> ({handle, bytes, doubles, "CSizeT", "CDouble", "CDouble", "CInt", newHandle, bytes, "CSizeT"} -> "CInt"),
  "bk_spacetime_new_within" -> ({handle, bytes, doubles, "CSizeT", "CDouble", "CDouble", "CInt", "CDouble", newHandle, bytes, "CSizeT"} -> "CInt"),
  "bk_spin_range" -> ({handle, bytes, doubles, "CSizeT", doubles, bytes, "CSizeT"} -> "CInt"),
  "bk_spacetime_pack" -> ({handle, doubles, "CSizeT", sizes} -> "CInt"),
  "bk_spacetime_free" -> ({handle} -> "Void"),
  "bk_spacetime_resummed" -> ({handle, newHandle, bytes, "CSizeT"} -> "CInt"),
  "bk_spacetime_with_strong_field" -> ({handle, newHandle, bytes, "CSizeT"} -> "CInt"),
  "bk_instruction_set" -> ({handle} -> bytes),
  "bk_spacetime_with_instruction_set" -> ({handle, bytes, newHandle, bytes, "CSizeT"} -> "CInt"),
  "bk_property" -> ({handle, bytes, doubles} -> "CInt"),
  "bk_property_name" -> ({"CSizeT"} -> bytes),
  "bk_metric" -> ({handle, "CSizeT", doubles, doubles, doubles, doubles, doubles} -> "CInt"),
  "bk_metric_correction" -> ({handle, "CSizeT", doubles, doubles, doubles, doubles, doubles} -> "CInt"),
  "bk_inverse_metric" -> ({handle, "CSizeT", doubles, doubles, doubles, doubles, doubles} -> "CInt"),
  "bk_christoffel" -> ({handle, "CSizeT", doubles, doubles, doubles} -> "CInt"),
  "bk_geodesic_rhs" -> ({handle, "CSizeT", doubles, doubles} -> "CInt"),
  "bk_scalar" -> ({handle, "CInt", "CSizeT", doubles, doubles, doubles, doubles, doubles} -> "CInt"),
  "bk_deformation" -> ({handle, "CSizeT", doubles, doubles, doubles, doubles, doubles} -> "CInt"),
  "bk_chart_metric" -> ({handle, "CInt", "CSizeT", doubles, doubles, doubles, doubles} -> "CInt"),
  "bk_chart_christoffel" -> ({handle, "CInt", "CSizeT", doubles, doubles} -> "CInt"),
  "bk_chart_riemann" -> ({handle, "CInt", "CSizeT", doubles, doubles} -> "CInt"),
  "bk_chart_split" -> ({handle, "CInt", "CSizeT", doubles, doubles, doubles, doubles, doubles} -> "CInt"),
  "bk_chart_scalar" -> ({handle, "CInt", "CInt", "CSizeT", doubles, doubles, doubles} -> "CInt"),
  "bk_chart_transform" -> ({handle, "CInt", "CInt", "CSizeT", doubles, doubles, doubles} -> "CInt"),
  "bk_observable" -> ({handle, bytes, doubles, doubles} -> "CInt"),
  "bk_exact_observable" -> ({handle, bytes, doubles} -> "CInt"),
  "bk_observable_name" -> ({"CSizeT"} -> bytes),
  "bk_ergosurface" -> ({handle, "CSizeT", doubles, doubles, doubles} -> "CInt"),
  "bk_shadow" -> ({handle, "CDouble", "CSizeT", doubles, doubles, doubles} -> "CInt"),
  "bk_epicyclic_frequencies" -> ({handle, "CSizeT", doubles, doubles, doubles} -> "CInt"),
  "bk_orbit_frequencies" -> ({handle, "CSizeT", doubles, doubles, doubles, doubles, doubles} -> "CInt"),
  "bk_separatrix" -> ({handle, "CSizeT", doubles, doubles, doubles} -> "CInt"),
  "bk_multipole" -> ({handle, "CInt", doubles, doubles} -> "CInt"),
  "bk_inspiral_rates" -> ({handle, "CDouble", "CSizeT", doubles, doubles, doubles, doubles} -> "CInt"),
  "bk_inspiral_step" -> ({handle, "CDouble", "CSizeT", doubles, doubles, doubles, doubles, doubles} -> "CInt"),
  "bk_circular_inspiral" -> ({handle, "CDouble", "CSizeT", doubles, doubles, doubles} -> "CInt"),
  "bk_circular_dephasing" -> ({handle, "CDouble", "CSizeT", doubles, doubles, doubles, doubles} -> "CInt"),
  "bk_binary_phase" -> ({handle, bytes, "CSizeT", "CInt", "CSizeT", doubles, doubles, doubles, doubles, ints} -> "CInt"),
  "bk_binary_series" -> ({handle, bytes, "CSizeT", "CInt", "CSizeT", doubles, doubles, doubles, doubles, ints} -> "CInt"),
  "bk_binary_factor" -> ({doubles, "CDouble", "CDouble", "CInt", "CDouble", "CSizeT", doubles, doubles} -> "CInt"),
  "bk_binary_largest_length" -> ({handle, bytes, "CInt", "CSizeT", doubles, doubles, doubles} -> "CInt"),
  "bk_hole_moments" -> ({handle, bytes, "CSizeT", doubles, doubles} -> "CInt"),
  "bk_hole_moment_series" -> ({handle, bytes, doubles, "CSizeT", sizes} -> "CInt"),
  "bk_camera" -> ({handle, "CDouble", "CDouble", "CSizeT", doubles, doubles, doubles} -> "CInt"),
  "bk_trace" -> ({handle, "CSizeT", doubles, "CDouble", "CDouble", "CDouble", "CDouble", "CDouble", doubles, ints} -> "CInt"),
  "bk_path" -> ({handle, doubles, "CSizeT", doubles, "CDouble", doubles} -> "CInt"),
  "bk_circular_orbits" -> ({handle, "CInt", "CSizeT", doubles, doubles, doubles} -> "CInt"),
  "bk_disk_image" -> ({handle, "CDouble", "CDouble", "CInt", "CDouble", "CDouble", "CDouble", "CSizeT", doubles, doubles, doubles, doubles, doubles, ints} -> "CInt"),
  "bk_image_frame" -> ({handle, "CInt", doubles, doubles, bytes, "CSizeT"} -> "CInt"),
  "bk_disk_pixels" -> ({handle, "CDouble", "CDouble", "CInt", "CDouble", "CDouble", "CDouble", "CSizeT", doubles, doubles, doubles, ints} -> "CInt"),
  "bk_disk_crossing" -> ({handle, "CDouble", "CDouble", "CInt", "CInt", "CDouble", "CSizeT", doubles, doubles, doubles, ints} -> "CInt"),
  "bk_disk_new" -> ({handle, "CDouble", "CInt", "CDouble", "CDouble", "CDouble", newHandle, bytes, "CSizeT"} -> "CInt"),
  "bk_disk_new_first_image" -> ({handle, "CDouble", "CInt", "CDouble", "CDouble", "CDouble", newHandle, bytes, "CSizeT"} -> "CInt"),
  "bk_disk_free" -> ({handle} -> "Void"),
  "bk_disk_radii" -> ({handle, doubles, "CSizeT", sizes} -> "CInt"),
  "bk_disk_line" -> ({handle, doubles, "CInt", "CSizeT", doubles, doubles} -> "CInt"),
  "bk_disk_blur" -> ({handle, doubles, "CInt", "CSizeT", doubles, doubles, doubles} -> "CInt"),
  "bk_disk_reflection" -> ({handle, doubles, "CSizeT", doubles, "CSizeT", doubles, doubles, doubles} -> "CInt"),
  "bk_disk_thermal" -> ({handle, "CDouble", "CDouble", "CDouble", "CDouble", "CInt", "CSizeT", doubles, doubles} -> "CInt"),
  "bk_lamp_post" -> ({handle, "CInt", "CDouble", "CDouble", "CSizeT", doubles, doubles} -> "CInt"),
  "bk_lamp_shares" -> ({handle, "CInt", "CDouble", "CDouble", "CDouble", doubles} -> "CInt"),
  "bk_quasinormal_modes" -> ({handle, bytes, doubles, "CSizeT", "CInt", "CInt", "CInt", "CInt", "CSizeT", doubles, doubles, doubles} -> "CInt"),
  "bk_quasinormal_samples" -> ({handle, bytes, "CSizeT", "CInt", "CInt", "CInt", "CInt", "CSizeT", doubles, doubles, doubles, doubles, doubles, doubles, ints} -> "CInt"),
  "bk_quasinormal_series" -> ({handle, bytes, "CInt", "CInt", "CInt", doubles, "CSizeT", sizes} -> "CInt"),
  "bk_quasinormal_range" -> ({handle, bytes, "CInt", "CInt", "CInt", doubles, doubles, bytes, "CSizeT"} -> "CInt")
  (* End of the generated lines. *)
|>;

(* Only what has loaded is remembered, so a library that is put in place later is found. *)
loaded[library_, name_] := With[{function = Quiet[ForeignFunctionLoad[library, name, signatures[name]]]},
  If[Head[function] === ForeignFunction, loaded[library, name] = function, loadFault = function; $Failed]];
c[name_] := loaded[$BKLibrary, name];

SetAttributes[withLibrary, HoldFirst];
withLibrary[body_] := Which[
  c["bk_version"] =!= $Failed, body,
  Head[loadFault] === ForeignFunctionLoad, checked[-11, None, "this kernel has no ForeignFunctionLoad, which came with version 13.3"],
  True, checked[-5, None, "cannot load " <> ToString[$BKLibrary] <> "; the package also looks at " <>
    StringRiffle[besidePackage, " and "] <> ". Set $BKLibrary to the library's path. The loader said " <> ToString[loadFault]]];

toString[pointer_] := RawMemoryImport[pointer, "String"];
toDoubles[list_] := RawMemoryExport[If[list === {}, {0.}, N[list]], "CDouble"];
realQ[x_] := NumericQ[x] && MachineNumberQ[N[x]] && Head[N[x]] === Real;

(* Wolfram does not define a machine real that is NaN or infinite, so those are found by their bits. *)
fromDoubles[pointer_, count_] :=
  With[{words = RawMemoryImport[RawPointer[pointer["Value"], "UnsignedInteger64"], {"List", count}]},
    If[FreeQ[Mod[Quotient[words, 2^52], 2^11], 2047], RawMemoryImport[pointer, {"List", count}],
      Table[Which[
        Mod[Quotient[words[[k]], 2^52], 2^11] < 2047, RawMemoryRead[pointer, k - 1],
        Mod[words[[k]], 2^52] > 0, Indeterminate,
        words[[k]] < 2^63, Infinity,
        True, -Infinity], {k, count}]]];
listed[nameAt_] := withLibrary @ Module[{names = {}, name},
  While[!NullRawPointerQ[name = nameAt[Length[names]]], AppendTo[names, toString[name]]];
  names];

(* An error gives a message and a Failure, and a warning only the message. After an error in one
   point the Failure holds the others; after one in the whole call nothing was written. *)
refuse[text_] := checked[-1, None, text];
SetAttributes[checked, HoldRest];
checked[status_, result_] := checked[status, result, toString[c["bk_status_text"][status]]];
checked[status_, result_, text_] := Which[
  !IntegerQ[status], refuse["an argument does not fit its type in C"],
  status < 0, Message[BKSpacetime::error, text]; Failure["BeyondKerr", <|"MessageTemplate" -> "`1`", "MessageParameters" -> {text},
    "Status" -> status, "Result" -> If[MemberQ[{-1, -4}, status], None, result]|>],
  status > 0, Message[BKSpacetime::warning, text]; result,
  True, result];

adopt[kind_, free_, make_, arguments___] := withLibrary @ Module[{out, sentence, status},
  out = RawMemoryAllocate["OpaqueRawPointer"];
  sentence = RawMemoryAllocate["UnsignedInteger8", 16384];
  status = c[make][arguments, out, sentence, 16384];
  checked[status, If[status < 0, None, BKObject[kind, CreateManagedObject[RawMemoryRead[out], c[free]]]],
    toString[sentence]]];

newTables[arguments__] := adopt["Tables", "bk_tables_free", arguments];
newSpacetime[arguments__] := adopt["Spacetime", "bk_spacetime_free", arguments];

(* Calls name[leading, count, inputs, outputs] for numbers, or for lists of one length. Each output
   has the given dimensions for each point; one given as None is not computed, and "CInt" is one
   integer. `middle` goes between the inputs and the outputs. *)
batch[name_, leading_, inputs_, shapes_, middle_ : {}] := Module[{many, count, columns, outputs, status, result},
  many = AnyTrue[inputs, ListQ];
  count = If[many, Length[SelectFirst[inputs, ListQ]], 1];
  columns = If[ListQ[#], #, ConstantArray[#, count]] & /@ N[inputs];
  If[!AllTrue[columns, Length[#] == count && VectorQ[Flatten[#], realQ] &],
    Return[refuse["the inputs must be real numbers, or lists of them of one length"], Module]];
  columns = toDoubles[Flatten[#]] & /@ columns;
  outputs = Switch[#, None, RawPointer[0, "CDouble"], "CInt", RawMemoryAllocate["CInt", Max[1, count]],
    _, RawMemoryAllocate["CDouble", Max[1, count Times @@ #]]] & /@ shapes;
  status = c[name] @@ Join[leading, {count}, columns, middle, outputs];
  result := With[{all = MapThread[
      Switch[#2, None, Nothing, "CInt", If[count == 0, {}, RawMemoryImport[#1, {"List", count}]],
        _, If[count == 0, {}, ArrayReshape[fromDoubles[#1, count Times @@ #2], Prepend[#2, count]]]] &,
      {outputs, shapes}]}, If[Length[all] == 1, First, Identity][If[many, all, First /@ all]]];
  checked[status, result]];

(* Applies f to a result, or to the one that a Failure holds. *)
onResult[f_, Failure[tag_, parts_]] := Failure[tag,
  AssociationMap[If[# === "Result" && ListQ[parts[#]], f[parts[#]], parts[#]] &, Keys[parts]]];
onResult[f_, result_] := f[result];
complexes[pairs_] := If[pairs === {}, {}, If[MatchQ[pairs, {Except[_List], _}], pairs[[1]] + I pairs[[2]], complexes /@ pairs]];

(* Gives f the handle of the option "Tables". *)
withTables[BKObject["Tables", tables_], f_] := withLibrary[f[tables]];
withTables[failure_Failure, _] := failure;
withTables[_, _] := refuse["the option \"Tables\" must come from BKTables"];

(* Evaluates the body only if each named value is a real number, or a list of them. *)
SetAttributes[withReals, HoldRest];
withReals[named_List, body_] := Replace[Select[named, !VectorQ[Flatten[{Last[#]}], realQ] &],
  {{} :> body, {bad_, ___} :> refuse[First[bad] <> " must be real and finite"]}];

field[name_, leading_, r_, angle_, shape_, order_] := batch[name, leading, {r, angle},
  {shape, If[order > 0, Prepend[shape, 2], None], If[order > 1, Prepend[shape, 3], None]}];

named[name_, owner_, key_, count_] := Module[{outputs, status},
  outputs = Table[RawMemoryAllocate["CDouble"], count];
  status = c[name] @@ Join[{owner, RawMemoryExport[key]}, outputs];
  checked[status, If[count == 1, First, Identity][First[fromDoubles[#, 1]] & /@ outputs]]];

(* Symbolic arguments stay unevaluated, as NDSolve and Plot need. *)
numbersQ[x_] := NumericQ[x] || VectorQ[x, NumericQ];

BKPart[result_List, indices__Integer] := result[[indices]];
BKPart[failure_Failure, __] := failure;

BKVersion[] := withLibrary[toString[c["bk_version"][]]];

BKTables[] := BKObject["Tables", OpaqueRawPointer[0]];
BKTables[path_String] := newTables["bk_tables_load", RawMemoryExport[ExpandFileName[path]]];
BKTables[data_ByteArray] := newTables["bk_tables_load_memory", RawMemoryExport[data], Length[data]];
BKTables[BKObject["Tables", a_], BKObject["Tables", b_]] := newTables["bk_tables_merge", a, b];
BKWithScalarMass[BKObject["Tables", a_], mass_?NumericQ] := newTables["bk_tables_with_scalar_mass", a, N[mass]];

describe[tables_, name_] := Join[
  AssociationMap[toString[c["bk_theory_text"][tables, RawMemoryExport[name], RawMemoryExport[#]]] &,
    {"Sectors", "Lagrangian", "Coupling", "Citation"}],
  AssociationThread[{"MaxSpin", "Accuracy"}, named["bk_theory_range", tables, name, 2]]];
BKTheories[] := BKTheories[BKTables[]];
BKTheories[BKObject["Tables", tables_]] :=
  withLibrary[AssociationMap[describe[tables, #] &, listed[c["bk_theory_name"][tables, #] &]]];
BKFamilies[] := BKFamilies[BKTables[]];
BKFamilies[BKObject["Tables", tables_]] :=
  withLibrary[AssociationMap[describe[tables, #] &, listed[c["bk_family_name"][tables, #] &]]];

Options[BKSpacetime] = {"Mass" -> 1, "Form" -> "Uniform", "Tolerance" -> 0, "Tables" :> BKTables[]};
BKSpacetime[theories_String, zetas_?numbersQ, spin_?NumericQ, OptionsPattern[]] :=
  With[{couplings = Flatten[{zetas}], mass = OptionValue["Mass"], tolerance = OptionValue["Tolerance"],
      form = Switch[OptionValue["Form"], "Published", 0, "Uniform", 1, _, -1]},
    withReals[{"zeta" -> couplings, "the spin" -> spin, "the option \"Mass\"" -> mass, "the option \"Tolerance\"" -> tolerance},
      withTables[OptionValue["Tables"], newSpacetime["bk_spacetime_new_within", #, RawMemoryExport[theories],
        toDoubles[couplings], Length[couplings], N[mass], N[spin], form, N[tolerance]] &]]];

BKInstructionSet[BKObject["Spacetime", s_]] := toString[c["bk_instruction_set"][s]];
BKInstructionSet[BKObject["Spacetime", s_], name_String] :=
  newSpacetime["bk_spacetime_with_instruction_set", s, RawMemoryExport[name]];

BKResummed[BKObject["Spacetime", s_]] := newSpacetime["bk_spacetime_resummed", s];

BKStrongField[BKObject["Spacetime", s_]] := newSpacetime["bk_spacetime_with_strong_field", s];

(* Calls name[arguments, buffer, capacity, size], first to ask for the size. *)
sized[name_, arguments_] := withLibrary @ Module[{size, count, buffer, status},
  size = RawMemoryAllocate["CSizeT"];
  status = c[name] @@ Join[arguments, {RawPointer[0, "CDouble"], 0, size}];
  If[!TrueQ[status >= 0], Return[checked[status, None], Module]];
  count = RawMemoryRead[size];
  buffer = RawMemoryAllocate["CDouble", count];
  checked[c[name] @@ Join[arguments, {buffer, count, size}], fromDoubles[buffer, count]]];
BKPack[BKObject["Spacetime", s_]] := sized["bk_spacetime_pack", {s}];

BKProperty[] := listed[c["bk_property_name"]];
BKProperty[BKObject["Spacetime", s_], name_String] := named["bk_property", s, name, 1];
BKObservable[] := listed[c["bk_observable_name"]];
BKObservable[BKObject["Spacetime", s_], name_String] := named["bk_observable", s, name, 2];
BKExactObservable[BKObject["Spacetime", s_], name_String] := named["bk_exact_observable", s, name, 1];

BKMetric[BKObject["Spacetime", s_], r_?numbersQ, theta_?numbersQ, order_Integer : 0] :=
  field["bk_metric", {s}, r, theta, {5}, order];
BKMetricCorrection[BKObject["Spacetime", s_], r_?numbersQ, theta_?numbersQ, order_Integer : 0] :=
  field["bk_metric_correction", {s}, r, theta, {5}, order];
BKInverseMetric[BKObject["Spacetime", s_], r_?numbersQ, theta_?numbersQ, order_Integer : 0] :=
  field["bk_inverse_metric", {s}, r, theta, {5}, order];
BKDeformation[BKObject["Spacetime", s_], r_?numbersQ, chi_?numbersQ, order_Integer : 0] :=
  field["bk_deformation", {s}, r, chi, {4}, order];
BKScalar[BKObject["Spacetime", s_], which : ("sgb" | "dcs"), r_?numbersQ, theta_?numbersQ, order_Integer : 0] :=
  field["bk_scalar", {s, Boole[which === "dcs"]}, r, theta, {}, order];
BKChristoffel[BKObject["Spacetime", s_], r_?numbersQ, theta_?numbersQ] :=
  batch["bk_christoffel", {s}, {r, theta}, {{4, 4, 4}}];

statesQ[x_] := MatrixQ[x, NumericQ] && Last[Dimensions[x]] == 8;
BKGeodesicRHS[BKObject["Spacetime", s_], states_?statesQ] := batch["bk_geodesic_rhs", {s}, {states}, {{8}}];
BKGeodesicRHS[hole : BKObject["Spacetime", _], state_ /; statesQ[{state}]] :=
  onResult[First, BKGeodesicRHS[hole, {state}]];

BKErgosurface[BKObject["Spacetime", s_], theta_?numbersQ] := batch["bk_ergosurface", {s}, {theta}, {{}, {}}];
BKShadow[BKObject["Spacetime", s_], inclination_?NumericQ, angle_?numbersQ] :=
  batch["bk_shadow", {s, N[inclination]}, {angle}, {{}, {}}];
BKEpicyclicFrequencies[BKObject["Spacetime", s_], omega_?numbersQ] :=
  batch["bk_epicyclic_frequencies", {s}, {omega}, {{2}, {2}}];
BKOrbitFrequencies[BKObject["Spacetime", s_], p_?numbersQ, e_?numbersQ, x_?numbersQ] :=
  batch["bk_orbit_frequencies", {s}, {p, e, x}, {{3}, {3}}];
BKSeparatrix[BKObject["Spacetime", s_], e_?numbersQ, x_?numbersQ] := batch["bk_separatrix", {s}, {e, x}, {{}}];

charts = {"BoyerLindquist", "KerrSchild", "Cartesian"};
eventsQ[x_] := (VectorQ[x, NumericQ] || MatrixQ[x, NumericQ]) && Last[Dimensions[x]] == 4;
atEvents[name_, {___, chart_String, ___}, _, _] := refuse["the chart \"" <> chart <> "\" is none of " <> StringRiffle[charts, ", "]];
atEvents[name_, leading_, x_, shapes_] := If[MatrixQ[x], batch[name, leading, {x}, shapes],
  onResult[If[Length[shapes] == 1, First[#], First /@ #] &, batch[name, leading, {{x}}, shapes]]];
chartIndex[chart_] := Replace[chart, Thread[charts -> {0, 1, 2}]];

BKChartMetric[BKObject["Spacetime", s_], chart_String, x_?eventsQ] :=
  atEvents["bk_chart_metric", {s, chartIndex[chart]}, x, {{4, 4}, {4, 4}, {4, 4, 4}}];
BKChartChristoffel[BKObject["Spacetime", s_], chart_String, x_?eventsQ] :=
  atEvents["bk_chart_christoffel", {s, chartIndex[chart]}, x, {{4, 4, 4}}];
BKChartRiemann[BKObject["Spacetime", s_], chart_String, x_?eventsQ] :=
  atEvents["bk_chart_riemann", {s, chartIndex[chart]}, x, {{4, 4, 4, 4}}];
BKChartSplit[BKObject["Spacetime", s_], chart_String, x_?eventsQ] :=
  atEvents["bk_chart_split", {s, chartIndex[chart]}, x, {{}, {3}, {3, 3}, {3, 3}}];
BKChartScalar[BKObject["Spacetime", s_], chart_String, which : ("sgb" | "dcs"), x_?eventsQ] :=
  atEvents["bk_chart_scalar", {s, chartIndex[chart], Boole[which === "dcs"]}, x, {{}, {4}}];
BKChartTransform[BKObject["Spacetime", s_], from_String, to_String, x_?eventsQ] :=
  atEvents["bk_chart_transform", {s, chartIndex[from], chartIndex[to]}, x, {{4}, {4, 4}}];

BKMultipole[BKObject["Spacetime", s_], l_Integer] := Module[{outputs, status},
  outputs = Table[RawMemoryAllocate["CDouble", 2], 2];
  status = c["bk_multipole"] @@ Join[{s, l}, outputs];
  checked[status, fromDoubles[#, 2] & /@ outputs]];
BKInspiralRates[BKObject["Spacetime", s_], charge_?NumericQ, p_?numbersQ, e_?numbersQ, x_?numbersQ] :=
  batch["bk_inspiral_rates", {s, N[charge]}, {p, e, x}, {{3}}];
BKInspiralStep[BKObject["Spacetime", s_], charge_?NumericQ, p_?numbersQ, e_?numbersQ, x_?numbersQ] :=
  batch["bk_inspiral_step", {s, N[charge]}, {p, e, x}, {{7}, {3}}];

(* No machine real is infinite, and the largest serves as well. *)
finite[x_] := N[Clip[x, {-$MaxMachineNumber, $MaxMachineNumber}]];
BKCircularOrbits[BKObject["Spacetime", s_], direction_Integer, r_?numbersQ] :=
  batch["bk_circular_orbits", {s, direction}, {r}, {{5}, {}}];
BKCamera[BKObject["Spacetime", s_], distance_?NumericQ, inclination_?NumericQ, alpha_?numbersQ, beta_?numbersQ] :=
  batch["bk_camera", {s, N[distance], N[inclination]}, {alpha, beta}, {{8}}];
boundQ[x_] := NumericQ[x] || x === Infinity || x === -Infinity;
BKTrace[BKObject["Spacetime", s_], states_?statesQ, length_?boundQ, far_?boundQ, {inner_?NumericQ, outer_?boundQ}, tolerance_?NumericQ] :=
  batch["bk_trace", {s}, {states}, {{8}, "CInt"}, finite /@ {length, far, inner, outer, tolerance}];
BKPath[BKObject["Spacetime", s_], state_ /; statesQ[{state}], affine_?numbersQ, tolerance_?NumericQ] :=
  withReals[{"the state" -> state}, batch["bk_path", {s, toDoubles[state]}, {affine}, {{8}}, {N[tolerance]}]];

image[name_, shapes_][s_, distance_, inclination_, direction_, radii_, tolerance_, alpha_, beta_] :=
  withReals[{"the disk's radii" -> radii},
    batch[name, Join[{s, N[distance], N[inclination], direction}, N[radii], {N[tolerance]}], {alpha, beta}, shapes]];
BKDiskImage[BKObject["Spacetime", s_], distance_?NumericQ, inclination_?NumericQ, direction_Integer,
    radii : {_?NumericQ, _?boundQ}, tolerance_?NumericQ, alpha_?numbersQ, beta_?numbersQ] :=
  image["bk_disk_image", {{}, {}, {}, "CInt"}][s, distance, inclination, direction, radii, tolerance, alpha, beta];
BKDiskPixels[BKObject["Spacetime", s_], distance_?NumericQ, inclination_?NumericQ, direction_Integer,
    radii : {_?NumericQ, _?boundQ}, tolerance_?NumericQ, alpha_?numbersQ, beta_?numbersQ] :=
  image["bk_disk_pixels", {{8}, "CInt"}][s, distance, inclination, direction, radii, tolerance, alpha, beta];
BKDiskCrossing[BKObject["Spacetime", s_], distance_?NumericQ, inclination_?NumericQ, direction_Integer, order_Integer,
    tolerance_?NumericQ, alpha_?numbersQ, beta_?numbersQ] :=
  batch["bk_disk_crossing", {s, N[distance], N[inclination], direction, order, N[tolerance]}, {alpha, beta}, {{5}, "CInt"}];

(* Calls name[arguments, outputs, error, error_size], where each output has `size` numbers. *)
withSentence[name_, arguments_, count_, size_ : 1] := withLibrary @ Module[{outputs, sentence, status},
  outputs = Table[RawMemoryAllocate["CDouble", size], count];
  sentence = RawMemoryAllocate["UnsignedInteger8", 16384];
  status = c[name] @@ Join[arguments, outputs, {sentence, 16384}];
  checked[status, If[status < 0, None, Replace[Flatten[fromDoubles[#, size] & /@ outputs], {one_} :> one]], toString[sentence]]];
BKImageFrame[BKObject["Spacetime", s_], direction_Integer, given : {_?boundQ, _?boundQ, _?boundQ, _?boundQ}] :=
  withReals[{"the frame" -> given}, withSentence["bk_image_frame", {s, direction, toDoubles[given]}, 1, 4]];

Options[BKDisk] = {"Tolerance" -> 0, "LaterImages" -> True};
BKDisk[BKObject["Spacetime", s_], inclination_?NumericQ, direction_Integer, {inner_?NumericQ, outer_?boundQ}, OptionsPattern[]] :=
  With[{tolerance = OptionValue["Tolerance"]},
    withReals[{"the inclination" -> inclination, "the disk's radii" -> {inner, outer}, "the option \"Tolerance\"" -> tolerance},
      adopt["Disk", "bk_disk_free", If[TrueQ[OptionValue["LaterImages"]], "bk_disk_new", "bk_disk_new_first_image"], s, N[inclination], direction, N[inner], N[outer], N[tolerance]]]];
BKDiskRadii[BKObject["Disk", d_]] := sized["bk_disk_radii", {d}];
BKLampPost[BKObject["Spacetime", s_], direction_Integer, height_?NumericQ, index_?NumericQ, r_?numbersQ] :=
  batch["bk_lamp_post", {s, direction, N[height], N[index]}, {r}, {{}}];

(* Calls name[leading, limb, bins, edges, more, photons]. *)
inBins[name_, leading_, darkened_, edges_, more_] := withReals[{"the edges" -> edges, "the spectrum" -> more},
  If[Length[edges] < 2 || AnyTrue[more, Length[#] != Length[edges] - 1 &], refuse["there must be bins, and one more edge than bins"],
    With[{photons = RawMemoryAllocate["CDouble", Length[edges] - 1]},
      checked[c[name] @@ Join[leading, {Boole[TrueQ[darkened]], Length[edges] - 1}, toDoubles /@ Prepend[more, edges], {photons}],
        fromDoubles[photons, Length[edges] - 1]]]]];
lit[name_, d_, emissivity_, rest__] := withEmissivity[d, emissivity, inBins[name, {d, #}, rest] &];
withEmissivity[d_, Automatic, use_] := use[RawPointer[0, "CDouble"]];
withEmissivity[d_, emissivity_, use_] :=
  If[VectorQ[emissivity, realQ] && Length[emissivity] == Length[sized["bk_disk_radii", {d}]], use[toDoubles[emissivity]],
    refuse["the emissivity must be Automatic, or a real number for each of BKDiskRadii"]];
Options[BKDiskLine] = Options[BKDiskBlur] = Options[BKDiskThermal] = {"Darkened" -> False};
BKDiskLine[BKObject["Disk", d_], edges_List, emissivity_, OptionsPattern[]] :=
  lit["bk_disk_line", d, emissivity, OptionValue["Darkened"], edges, {}];
BKDiskBlur[BKObject["Disk", d_], edges_List, emitted_List, emissivity_, OptionsPattern[]] :=
  lit["bk_disk_blur", d, emissivity, OptionValue["Darkened"], edges, {emitted}];
BKDiskReflection[BKObject["Disk", d_], edges_List, cosines_List, emitted_List, emissivity_] :=
  withReals[{"the edges" -> edges, "the cosines" -> cosines, "the spectrum" -> emitted},
    If[Dimensions[emitted] != {Length[cosines], Length[edges] - 1}, refuse["there must be a list of bins for each cosine, and one more edge than bins"],
      withEmissivity[d, emissivity, With[{photons = RawMemoryAllocate["CDouble", Length[edges] - 1]},
        checked[c["bk_disk_reflection"][d, #, Length[cosines], toDoubles[cosines], Length[edges] - 1, toDoubles[edges], toDoubles[Flatten[emitted]], photons],
          fromDoubles[photons, Length[edges] - 1]]] &]]];
BKLampShares[BKObject["Spacetime", s_], direction_Integer, height_?NumericQ, {inner_?NumericQ, outer_?NumericQ}] :=
  withReals[{"the height" -> height, "the disk's radii" -> {inner, outer}}, With[{shares = RawMemoryAllocate["CDouble", 4]},
    checked[c["bk_lamp_shares"][s, direction, N[height], N[inner], N[outer], shares], fromDoubles[shares, 4]]]];
BKDiskThermal[BKObject["Disk", d_], edges_List, mass_?NumericQ, rate_?NumericQ, distance_?NumericQ, hardening_?NumericQ, OptionsPattern[]] :=
  inBins["bk_disk_thermal", Prepend[N[{mass, rate, distance, hardening}], d], OptionValue["Darkened"], edges, {}];

BKCircularInspiral[BKObject["Spacetime", s_], charge_?NumericQ, omega_?numbersQ] :=
  batch["bk_circular_inspiral", {s, N[charge]}, {omega}, {{3}, {3}}];
BKCircularDephasing[BKObject["Spacetime", s_], charge_?NumericQ, start_?numbersQ, end_?numbersQ] :=
  batch["bk_circular_dephasing", {s, N[charge]}, {start, end}, {{2}, {2}}];

Scan[(Options[#] = {"Tables" :> BKTables[]}) &,
  {BKQuasinormalSeries, BKQuasinormalRange, BKZetaFromLength, BKSpinRange, BKCouplingRange, BKHoleMoments, BKHoleMomentSeries}];
pairsQ[x_] := MatrixQ[x, NumericQ] && Last[Dimensions[x]] == 2;
Options[BKBinaryPhase] = Options[BKBinarySeries] = Options[BKLargestLength] = {"SecondIsStar" -> False, "Tables" :> BKTables[]};
BKBinaryPhase[theories_String, couplings_?MatrixQ, masses_?pairsQ, spins_?pairsQ, OptionsPattern[]] :=
  With[{star = Boole[TrueQ[OptionValue["SecondIsStar"]]]}, withTables[OptionValue["Tables"],
    batch["bk_binary_phase", {#, RawMemoryExport[theories], Last[Dimensions[couplings]], star}, {couplings, masses, spins}, {{3}, "CInt"}] &]];
BKBinarySeries[theories_String, couplings_?MatrixQ, masses_?pairsQ, spins_?pairsQ, OptionsPattern[]] :=
  With[{star = Boole[TrueQ[OptionValue["SecondIsStar"]]]}, withTables[OptionValue["Tables"],
    batch["bk_binary_series", {#, RawMemoryExport[theories], Last[Dimensions[couplings]], star}, {couplings, masses, spins}, {{9}, "CInt"}] &]];
BKBinaryFactor[terms_List /; VectorQ[terms, realQ] && Length[terms] == 9, eta_?NumericQ, seconds_?NumericQ, m_Integer, end_?NumericQ, f_?numbersQ] :=
  withLibrary[batch["bk_binary_factor", {toDoubles[terms], N[eta], N[seconds], m, N[end]}, {f}, {{2}}]];
BKLargestLength[theory_String, masses_?pairsQ, spins_?pairsQ, OptionsPattern[]] :=
  With[{star = Boole[TrueQ[OptionValue["SecondIsStar"]]]}, withTables[OptionValue["Tables"],
    batch["bk_binary_largest_length", {#, RawMemoryExport[theory], star}, {masses, spins}, {{}}] &]];
BKHoleMoments[theory_String, spin_?numbersQ, OptionsPattern[]] :=
  withTables[OptionValue["Tables"], batch["bk_hole_moments", {#, RawMemoryExport[theory]}, {spin}, {{4}}] &];
BKHoleMomentSeries[sector_String, OptionsPattern[]] :=
  withTables[OptionValue["Tables"], sized["bk_hole_moment_series", {#, RawMemoryExport[sector]}] &];

Options[BKQuasinormalSamples] = {"Resummed" -> False, "Continuous" -> False, "Lengths" -> False, "Tables" :> BKTables[]};
BKQuasinormalSamples[theories_String, couplings_?MatrixQ, {l_Integer, m_Integer, n_Integer}, mass_?numbersQ, spin_?numbersQ, OptionsPattern[]] :=
  With[{options = Boole[TrueQ /@ {OptionValue["Resummed"], OptionValue["Continuous"], OptionValue["Lengths"]}] . {1, 2, 4}},
    onResult[Append[complexes /@ Most[#], Last[#]] &, withTables[OptionValue["Tables"],
      batch["bk_quasinormal_samples", {#, RawMemoryExport[theories], Last[Dimensions[couplings]], l, m, n, options},
        {couplings, mass, spin}, {{2}, {2, 2}, {2, 2, 2}, "CInt"}] &]]];
BKQuasinormalSeries[sector_String, {l_Integer, m_Integer, n_Integer}, OptionsPattern[]] :=
  withTables[OptionValue["Tables"], sized["bk_quasinormal_series", {#, RawMemoryExport[sector], l, m, n}] &];

Options[BKQuasinormalModes] = {"Resummed" -> False, "Tables" :> BKTables[]};
BKQuasinormalModes[theories_String, zetas_?numbersQ, {l_Integer, m_Integer, n_Integer}, spin_?numbersQ, OptionsPattern[]] :=
  With[{couplings = Flatten[{zetas}], resummed = Boole[TrueQ[OptionValue["Resummed"]]]},
    withReals[{"zeta" -> couplings}, onResult[complexes /@ # &, withTables[OptionValue["Tables"],
      batch["bk_quasinormal_modes", {#, RawMemoryExport[theories], toDoubles[couplings], Length[couplings], l, m, n, resummed},
        {spin}, {{2}, {2, 2}}] &]]]];
BKQuasinormalRange[theories_String, {l_Integer, m_Integer, n_Integer}, OptionsPattern[]] :=
  withTables[OptionValue["Tables"], withSentence["bk_quasinormal_range", {#, RawMemoryExport[theories], l, m, n}, 2] &];

BKZetaFromLength[theory_String, length_?NumericQ, mass_?NumericQ, OptionsPattern[]] :=
  withTables[OptionValue["Tables"], withSentence["bk_zeta_from_length", {#, RawMemoryExport[theory], N[length], N[mass]}, 1] &];
BKLengthFactor[] := listed[c["bk_convention_name"]];
BKLengthFactor[theory_String, convention_String] :=
  withSentence["bk_length_factor", {RawMemoryExport[theory], RawMemoryExport[convention]}, 1];
BKCouplingRange[family_String, spin_?NumericQ, OptionsPattern[]] := withReals[{"the spin" -> spin},
  withTables[OptionValue["Tables"], withSentence["bk_coupling_range", {#, RawMemoryExport[family], N[spin]}, 2] &]];
BKSpinRange[theories_String, zetas_?numbersQ, OptionsPattern[]] := With[{couplings = Flatten[{zetas}]},
  withReals[{"zeta" -> couplings}, onResult[{-#, #} &, withTables[OptionValue["Tables"],
    withSentence["bk_spin_range", {#, RawMemoryExport[theories], toDoubles[couplings], Length[couplings]}, 1] &]]]];

(* A Failure in place of a handle passes on. *)
Scan[Function[f, f[failure_Failure, ___] := failure], {BKTables, BKTheories, BKFamilies, BKExactObservable, BKInstructionSet, BKResummed, BKStrongField,
  BKPack, BKProperty, BKObservable, BKMetric, BKMetricCorrection, BKInverseMetric, BKDeformation, BKScalar, BKChristoffel,
  BKGeodesicRHS, BKErgosurface, BKShadow, BKEpicyclicFrequencies, BKOrbitFrequencies, BKSeparatrix, BKChartMetric,
  BKChartChristoffel, BKChartRiemann, BKChartSplit, BKChartScalar, BKChartTransform, BKMultipole, BKInspiralRates,
  BKInspiralStep, BKCircularInspiral, BKCircularDephasing, BKCircularOrbits, BKCamera, BKTrace, BKPath, BKDiskImage,
  BKDiskPixels, BKDiskCrossing, BKImageFrame, BKDisk, BKDiskRadii, BKDiskLine, BKDiskBlur, BKDiskReflection, BKDiskThermal, BKLampPost, BKLampShares}];
BKTables[_BKObject, failure_Failure] := failure;

End[];
EndPackage[];
