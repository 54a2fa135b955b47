(* BeyondKerr for Mathematica 13.3 or later: a thin layer over libbeyondkerr. *)

BeginPackage["BeyondKerr`"];

$BKLibrary::usage = "$BKLibrary is the path of libbeyondkerr. Set it before the first call if the library is not in this package's installation.";
BKVersion::usage = "BKVersion[] is the library's version.";
BKTables::usage = "BKTables[] stands for the built-in tables. BKTables[path] loads a JSON file or a folder, BKTables[bytes] reads one from a ByteArray, and BKTables[a, b] merges two sets.";
BKTheories::usage = "BKTheories[] or BKTheories[tables] describes each theory.";
BKSpacetime::usage = "BKSpacetime[theories, zetas, spin] is one black hole. The options are \"Mass\", \"Form\" (\"Uniform\" or \"Published\") and \"Tables\".";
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
BKObject::usage = "BKObject holds tables or a black hole, which is freed when nothing refers to it.";

BKSpacetime::warning = "`1`";

Begin["`Private`"];

If[!StringQ[$BKLibrary],
  $BKLibrary = SelectFirst[
    {FileNameJoin[{DirectoryName[$InputFileName, 4], "lib", "libbeyondkerr.so.1"}]},
    FileExistsQ, "libbeyondkerr"]];

handle = "OpaqueRawPointer";
newHandle = TypeSpecifier["RawPointer"]["OpaqueRawPointer"];
doubles = TypeSpecifier["RawPointer"]["CDouble"];
bytes = TypeSpecifier["RawPointer"]["UnsignedInteger8"];

signatures = <|
  "bk_version" -> ({} -> bytes),
  "bk_status_text" -> ({"CInt"} -> bytes),
  "bk_tables_load" -> ({bytes, newHandle, bytes, "CSizeT"} -> "CInt"),
  "bk_tables_load_memory" -> ({bytes, "CSizeT", newHandle, bytes, "CSizeT"} -> "CInt"),
  "bk_tables_merge" -> ({handle, handle, newHandle, bytes, "CSizeT"} -> "CInt"),
  "bk_tables_free" -> ({handle} -> "Void"),
  "bk_theory_name" -> ({handle, "CSizeT"} -> bytes),
  "bk_theory_text" -> ({handle, bytes, bytes} -> bytes),
  "bk_theory_range" -> ({handle, bytes, doubles, doubles} -> "CInt"),
  "bk_spacetime_new" -> ({handle, bytes, doubles, "CSizeT", "CDouble", "CDouble", "CInt", newHandle, bytes, "CSizeT"} -> "CInt"),
  "bk_spacetime_free" -> ({handle} -> "Void"),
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
  "bk_observable" -> ({handle, bytes, doubles, doubles} -> "CInt"),
  "bk_observable_name" -> ({"CSizeT"} -> bytes),
  "bk_ergosurface" -> ({handle, "CSizeT", doubles, doubles, doubles} -> "CInt"),
  "bk_shadow" -> ({handle, "CDouble", "CSizeT", doubles, doubles, doubles} -> "CInt"),
  "bk_epicyclic_frequencies" -> ({handle, "CSizeT", doubles, doubles, doubles} -> "CInt"),
  "bk_orbit_frequencies" -> ({handle, "CSizeT", doubles, doubles, doubles, doubles, doubles} -> "CInt"),
  "bk_separatrix" -> ({handle, "CSizeT", doubles, doubles, doubles} -> "CInt")
|>;

loaded[library_, name_] := loaded[library, name] = ForeignFunctionLoad[library, name, signatures[name]];
c[name_] := loaded[$BKLibrary, name];

toString[pointer_] := RawMemoryImport[pointer, "String"];
toDoubles[list_] := RawMemoryExport[If[list === {}, {0.}, N[list]], "CDouble"];
listed[nameAt_] := Module[{names = {}, name},
  While[!NullRawPointerQ[name = nameAt[Length[names]]], AppendTo[names, toString[name]]];
  names];

(* An error becomes a Failure that still holds the result, and a warning becomes a message. *)
checked[status_, result_] := checked[status, result, toString[c["bk_status_text"][status]]];
checked[status_, result_, text_] := Which[
  status < 0, Failure["BeyondKerr", <|"MessageTemplate" -> "`1`", "MessageParameters" -> {text},
    "Status" -> status, "Result" -> result|>],
  status > 0, Message[BKSpacetime::warning, text]; result,
  True, result];

adopt[kind_, free_, make_, arguments___] := Module[{out, sentence, status},
  out = RawMemoryAllocate["OpaqueRawPointer"];
  sentence = RawMemoryAllocate["UnsignedInteger8", 16384];
  status = c[make][arguments, out, sentence, 16384];
  checked[status, If[status < 0, None, BKObject[kind, CreateManagedObject[RawMemoryRead[out], c[free]]]],
    toString[sentence]]];

newTables[arguments__] := adopt["Tables", "bk_tables_free", arguments];
newSpacetime[arguments__] := adopt["Spacetime", "bk_spacetime_free", arguments];

(* Calls name[leading, count, inputs, outputs] for numbers, or for lists of one length. Each output
   has the given dimensions for each point; one given as None is not computed. *)
batch[name_, leading_, inputs_, shapes_] := Module[{many, count, columns, outputs, status, result},
  many = AnyTrue[inputs, ListQ];
  count = If[many, Length[SelectFirst[inputs, ListQ]], 1];
  columns = If[ListQ[#], #, ConstantArray[#, count]] & /@ N[inputs];
  If[!AllTrue[columns, Length[#] == count && VectorQ[Flatten[#], MatchQ[#, _Real] &] &],
    Return[checked[-1, None, "the inputs must be real numbers, or lists of them of one length"], Module]];
  columns = toDoubles[Flatten[#]] & /@ columns;
  outputs = If[# === None, RawPointer[0, "CDouble"], RawMemoryAllocate["CDouble", Max[1, count Times @@ #]]] & /@ shapes;
  status = c[name] @@ Join[leading, {count}, columns, outputs];
  result = MapThread[
    If[#2 === None, Nothing, ArrayReshape[RawMemoryImport[#1, {"List", count Times @@ #2}], Prepend[#2, count]]] &,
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

BKVersion[] := toString[c["bk_version"][]];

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
  AssociationMap[describe[tables, #] &, listed[c["bk_theory_name"][tables, #] &]];

Options[BKSpacetime] = {"Mass" -> 1, "Form" -> "Uniform", "Tables" :> BKTables[]};
BKSpacetime[theories_String, zetas_?numbersQ, spin_?NumericQ, OptionsPattern[]] :=
  With[{couplings = Flatten[{zetas}], tables = OptionValue["Tables"]},
    If[!MatchQ[tables, BKObject["Tables", _]],
      checked[-1, None, "the option \"Tables\" must come from BKTables"],
      newSpacetime["bk_spacetime_new", Last[tables], RawMemoryExport[theories], toDoubles[couplings],
        Length[couplings], N[OptionValue["Mass"]], N[spin],
        Switch[OptionValue["Form"], "Published", 0, "Uniform", 1, _, -1]]]];

BKInstructionSet[BKObject["Spacetime", s_]] := toString[c["bk_instruction_set"][s]];
BKInstructionSet[BKObject["Spacetime", s_], name_String] :=
  newSpacetime["bk_spacetime_with_instruction_set", s, RawMemoryExport[name]];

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

End[];
EndPackage[];
