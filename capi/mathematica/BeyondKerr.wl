(* BeyondKerr for Mathematica 13.3 or later: a thin layer over libbeyondkerr. *)

BeginPackage["BeyondKerr`"];

$BKLibrary::usage = "$BKLibrary is the path of libbeyondkerr. Set it before the first call if the library is not in this package's installation.";
BKVersion::usage = "BKVersion[] is the library's version.";
BKTables::usage = "BKTables[] stands for the built-in tables. BKTables[path] loads a JSON file or a folder, BKTables[bytes] reads one from a ByteArray, and BKTables[a, b] merges two sets.";
BKTheories::usage = "BKTheories[] or BKTheories[tables] describes each theory.";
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
BKPart::usage = "BKPart[result, i, ...] is result[[i, ...]], but waits until the result is a list. Use it with symbolic arguments, as in BKPart[BKMetric[hole, r[t], th[t]], 1].";
BKObject::usage = "BKObject holds tables or a black hole, which is freed when nothing refers to it.";

BKSpacetime::warning = "`1`";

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
  "bk_tables_free" -> ({handle} -> "Void"),
  "bk_theory_name" -> ({handle, "CSizeT"} -> bytes),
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
  "bk_disk_free" -> ({handle} -> "Void"),
  "bk_disk_radii" -> ({handle, doubles, "CSizeT", sizes} -> "CInt"),
  "bk_disk_line" -> ({handle, doubles, "CInt", "CSizeT", doubles, doubles} -> "CInt"),
  "bk_disk_blur" -> ({handle, doubles, "CInt", "CSizeT", doubles, doubles, doubles} -> "CInt"),
  "bk_disk_thermal" -> ({handle, "CDouble", "CDouble", "CDouble", "CDouble", "CInt", "CSizeT", doubles, doubles} -> "CInt"),
  "bk_lamp_post" -> ({handle, "CInt", "CDouble", "CDouble", "CSizeT", doubles, doubles} -> "CInt"),
  "bk_quasinormal_modes" -> ({handle, bytes, doubles, "CSizeT", "CInt", "CInt", "CInt", "CInt", "CSizeT", doubles, doubles, doubles} -> "CInt"),
  "bk_quasinormal_samples" -> ({handle, bytes, "CSizeT", "CInt", "CInt", "CInt", "CInt", "CSizeT", doubles, doubles, doubles, doubles, doubles, doubles, ints} -> "CInt"),
  "bk_quasinormal_series" -> ({handle, bytes, "CInt", "CInt", "CInt", doubles, "CSizeT", sizes} -> "CInt"),
  "bk_quasinormal_range" -> ({handle, bytes, "CInt", "CInt", "CInt", doubles, doubles, bytes, "CSizeT"} -> "CInt")
  (* End of the generated lines. *)
|>;

(* Only what has loaded is remembered, so a library that is put in place later is found. *)
loaded[library_, name_] := With[{function = Quiet[ForeignFunctionLoad[library, name, signatures[name]]]},
  If[Head[function] === ForeignFunction, loaded[library, name] = function, $Failed]];
c[name_] := loaded[$BKLibrary, name];

SetAttributes[withLibrary, HoldFirst];
withLibrary[body_] := If[c["bk_version"] === $Failed,
  checked[-5, None, "cannot load " <> ToString[$BKLibrary] <> "; the package also looks at " <>
    StringRiffle[besidePackage, " and "] <> ". Set $BKLibrary to the library's path."],
  body];

toString[pointer_] := RawMemoryImport[pointer, "String"];
toDoubles[list_] := RawMemoryExport[If[list === {}, {0.}, N[list]], "CDouble"];
listed[nameAt_] := withLibrary @ Module[{names = {}, name},
  While[!NullRawPointerQ[name = nameAt[Length[names]]], AppendTo[names, toString[name]]];
  names];

(* An error becomes a Failure that still holds the result, and a warning becomes a message. *)
checked[status_, result_] := checked[status, result, toString[c["bk_status_text"][status]]];
checked[status_, result_, text_] := Which[
  status < 0, Failure["BeyondKerr", <|"MessageTemplate" -> "`1`", "MessageParameters" -> {text},
    "Status" -> status, "Result" -> result|>],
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
  If[!AllTrue[columns, Length[#] == count && VectorQ[Flatten[#], MatchQ[#, _Real] &] &],
    Return[checked[-1, None, "the inputs must be real numbers, or lists of them of one length"], Module]];
  columns = toDoubles[Flatten[#]] & /@ columns;
  outputs = Switch[#, None, RawPointer[0, "CDouble"], "CInt", RawMemoryAllocate["CInt", Max[1, count]],
    _, RawMemoryAllocate["CDouble", Max[1, count Times @@ #]]] & /@ shapes;
  status = c[name] @@ Join[leading, {count}, columns, middle, outputs];
  result = MapThread[
    Switch[#2, None, Nothing, "CInt", RawMemoryImport[#1, {"List", count}],
      _, ArrayReshape[RawMemoryImport[#1, {"List", count Times @@ #2}], Prepend[#2, count]]] &,
    {outputs, shapes}];
  If[!many, result = First /@ result];
  checked[status, If[Length[result] == 1, First[result], result]]];

field[name_, leading_, r_, angle_, shape_, order_] := batch[name, leading, {r, angle},
  {shape, If[order > 0, Prepend[shape, 2], None], If[order > 1, Prepend[shape, 3], None]}];

named[name_, owner_, key_, count_] := Module[{outputs, status},
  outputs = Table[RawMemoryAllocate["CDouble"], count];
  status = c[name] @@ Join[{owner, RawMemoryExport[key]}, outputs];
  checked[status, If[count == 1, First, Identity][RawMemoryRead /@ outputs]]];

(* Symbolic arguments stay unevaluated, as NDSolve and Plot need. *)
numbersQ[x_] := NumericQ[x] || VectorQ[x, NumericQ];

BKPart[result_List, indices__Integer] := result[[indices]];
BKPart[failure_Failure, __] := failure;

BKVersion[] := withLibrary[toString[c["bk_version"][]]];

BKTables[] := BKObject["Tables", OpaqueRawPointer[0]];
BKTables[path_String] := newTables["bk_tables_load", RawMemoryExport[ExpandFileName[path]]];
BKTables[data_ByteArray] := newTables["bk_tables_load_memory", RawMemoryExport[data], Length[data]];
BKTables[BKObject["Tables", a_], BKObject["Tables", b_]] := newTables["bk_tables_merge", a, b];

describe[tables_, name_] := Join[
  AssociationMap[toString[c["bk_theory_text"][tables, RawMemoryExport[name], RawMemoryExport[#]]] &,
    {"Sectors", "Lagrangian", "Coupling", "Citation"}],
  AssociationThread[{"MaxSpin", "Accuracy"}, named["bk_theory_range", tables, name, 2]]];
BKTheories[] := BKTheories[BKTables[]];
BKTheories[BKObject["Tables", tables_]] :=
  withLibrary[AssociationMap[describe[tables, #] &, listed[c["bk_theory_name"][tables, #] &]]];

Options[BKSpacetime] = {"Mass" -> 1, "Form" -> "Uniform", "Tolerance" -> 0, "Tables" :> BKTables[]};
BKSpacetime[theories_String, zetas_?numbersQ, spin_?NumericQ, OptionsPattern[]] :=
  With[{couplings = Flatten[{zetas}], tables = OptionValue["Tables"]},
    If[!MatchQ[tables, BKObject["Tables", _]],
      checked[-1, None, "the option \"Tables\" must come from BKTables"],
      newSpacetime["bk_spacetime_new_within", Last[tables], RawMemoryExport[theories], toDoubles[couplings],
        Length[couplings], N[OptionValue["Mass"]], N[spin],
        Switch[OptionValue["Form"], "Published", 0, "Uniform", 1, _, -1], N[OptionValue["Tolerance"]]]]];

BKInstructionSet[BKObject["Spacetime", s_]] := toString[c["bk_instruction_set"][s]];
BKInstructionSet[BKObject["Spacetime", s_], name_String] :=
  newSpacetime["bk_spacetime_with_instruction_set", s, RawMemoryExport[name]];

BKResummed[BKObject["Spacetime", s_]] := newSpacetime["bk_spacetime_resummed", s];

BKStrongField[BKObject["Spacetime", s_]] := newSpacetime["bk_spacetime_with_strong_field", s];

(* Calls name[arguments, buffer, capacity, size], first to ask for the size. *)
sized[name_, arguments_] := withLibrary @ Module[{size, count, buffer, status},
  size = RawMemoryAllocate["CSizeT"];
  status = c[name] @@ Join[arguments, {RawPointer[0, "CDouble"], 0, size}];
  If[status < 0, Return[checked[status, None], Module]];
  count = RawMemoryRead[size];
  buffer = RawMemoryAllocate["CDouble", count];
  checked[c[name] @@ Join[arguments, {buffer, count, size}], RawMemoryImport[buffer, {"List", count}]]];
BKPack[BKObject["Spacetime", s_]] := sized["bk_spacetime_pack", {s}];

BKProperty[] := listed[c["bk_property_name"]];
BKProperty[BKObject["Spacetime", s_], name_String] := named["bk_property", s, name, 1];
BKObservable[] := listed[c["bk_observable_name"]];
BKObservable[BKObject["Spacetime", s_], name_String] := named["bk_observable", s, name, 2];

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
  Replace[BKGeodesicRHS[hole, {state}], {rate_} :> rate];

BKErgosurface[BKObject["Spacetime", s_], theta_?numbersQ] := batch["bk_ergosurface", {s}, {theta}, {{}, {}}];
BKShadow[BKObject["Spacetime", s_], inclination_?NumericQ, angle_?numbersQ] :=
  batch["bk_shadow", {s, N[inclination]}, {angle}, {{}, {}}];
BKEpicyclicFrequencies[BKObject["Spacetime", s_], omega_?numbersQ] :=
  batch["bk_epicyclic_frequencies", {s}, {omega}, {{2}, {2}}];
BKOrbitFrequencies[BKObject["Spacetime", s_], p_?numbersQ, e_?numbersQ, x_?numbersQ] :=
  batch["bk_orbit_frequencies", {s}, {p, e, x}, {{3}, {3}}];
BKSeparatrix[BKObject["Spacetime", s_], e_?numbersQ, x_?numbersQ] := batch["bk_separatrix", {s}, {e, x}, {{}}];

chartIndex[chart_] := Switch[chart, "BoyerLindquist", 0, "KerrSchild", 1, "Cartesian", 2, _, -1];
eventsQ[x_] := (VectorQ[x, NumericQ] || MatrixQ[x, NumericQ]) && Last[Dimensions[x]] == 4;
atEvents[name_, leading_, x_, shapes_] := If[MatrixQ[x], batch[name, leading, {x}, shapes],
  Replace[batch[name, leading, {{x}}, shapes], result_List :> If[Length[shapes] == 1, First[result], First /@ result]]];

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
  checked[status, RawMemoryImport[#, {"List", 2}] & /@ outputs]];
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
BKTrace[BKObject["Spacetime", s_], states_?statesQ, length_, far_, {inner_?NumericQ, outer_?NumericQ}, tolerance_?NumericQ] :=
  batch["bk_trace", {s}, {states}, {{8}, "CInt"}, finite /@ {length, far, inner, outer, tolerance}];
BKPath[BKObject["Spacetime", s_], state_ /; statesQ[{state}], affine_?numbersQ, tolerance_?NumericQ] :=
  batch["bk_path", {s, toDoubles[state]}, {affine}, {{8}}, {N[tolerance]}];
BKDiskImage[BKObject["Spacetime", s_], distance_?NumericQ, inclination_?NumericQ, direction_Integer,
    {inner_?NumericQ, outer_?NumericQ}, tolerance_?NumericQ, alpha_?numbersQ, beta_?numbersQ] :=
  batch["bk_disk_image", {s, N[distance], N[inclination], direction, N[inner], N[outer], N[tolerance]},
    {alpha, beta}, {{}, {}, {}, "CInt"}];

Options[BKQuasinormalSamples] = {"Resummed" -> False, "Continuous" -> False, "Lengths" -> False, "Tables" :> BKTables[]};
BKQuasinormalSamples[theories_String, couplings_?MatrixQ, {l_Integer, m_Integer, n_Integer}, mass_?numbersQ, spin_?numbersQ, OptionsPattern[]] :=
  withLibrary @ Replace[batch["bk_quasinormal_samples", {Last[OptionValue["Tables"]], RawMemoryExport[theories],
      Last[Dimensions[couplings]], l, m, n, Boole[TrueQ /@ OptionValue[{"Resummed", "Continuous", "Lengths"}]] . {1, 2, 4}},
      {couplings, mass, spin}, {{2}, {2, 2}, {2, 2, 2}, "CInt"}],
    {kerr_, shift_, matrix_, statuses_} :> {kerr . {1, I}, shift . {1, I}, matrix . {1, I}, statuses}];
Options[BKQuasinormalSeries] = {"Tables" :> BKTables[]};
BKQuasinormalSeries[sector_String, {l_Integer, m_Integer, n_Integer}, OptionsPattern[]] :=
  sized["bk_quasinormal_series", {Last[OptionValue["Tables"]], RawMemoryExport[sector], l, m, n}];

Options[BKQuasinormalModes] = {"Resummed" -> False, "Tables" :> BKTables[]};
BKQuasinormalModes[theories_String, zetas_?numbersQ, {l_Integer, m_Integer, n_Integer}, spin_?numbersQ, OptionsPattern[]] :=
  withLibrary @ With[{couplings = Flatten[{zetas}]},
    Replace[batch["bk_quasinormal_modes", {Last[OptionValue["Tables"]], RawMemoryExport[theories], toDoubles[couplings],
        Length[couplings], l, m, n, Boole[TrueQ[OptionValue["Resummed"]]]}, {spin}, {{2}, {2, 2}}],
      {kerr_, shift_} :> {kerr . {1, I}, shift . {1, I}}]];

(* Calls name[arguments, outputs, error, error_size]. *)
withSentence[name_, arguments_, count_] := withLibrary @ Module[{outputs, sentence, status},
  outputs = Table[RawMemoryAllocate["CDouble"], count];
  sentence = RawMemoryAllocate["UnsignedInteger8", 16384];
  status = c[name] @@ Join[arguments, outputs, {sentence, 16384}];
  checked[status, If[count == 1, First, Identity][RawMemoryRead /@ outputs], toString[sentence]]];

Options[BKQuasinormalRange] = {"Tables" :> BKTables[]};
BKQuasinormalRange[theories_String, {l_Integer, m_Integer, n_Integer}, OptionsPattern[]] :=
  withSentence["bk_quasinormal_range", {Last[OptionValue["Tables"]], RawMemoryExport[theories], l, m, n}, 2];
Options[BKZetaFromLength] = {"Tables" :> BKTables[]};
BKZetaFromLength[theory_String, length_?NumericQ, mass_?NumericQ, OptionsPattern[]] :=
  withSentence["bk_zeta_from_length", {Last[OptionValue["Tables"]], RawMemoryExport[theory], N[length], N[mass]}, 1];

End[];
EndPackage[];
