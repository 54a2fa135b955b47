(* What Mathics3 10.0.1 lacks, or does otherwise than Wolfram documents. *)
{System`RawPointer, System`OpaqueRawPointer, System`TypeSpecifier, System`ManagedObject, System`Nothing};
System`ForeignFunction[i_][a___] := FFI["call", {i, a}];
RawPointer[RawPointer[address_, _], type_] := RawPointer[address, type];
System`NullRawPointerQ[p : _RawPointer | _OpaqueRawPointer] := First[p] === 0;
System`ArrayReshape[l_List, d_List] := If[l === {}, {}, Fold[Partition, l, Reverse[Rest[d]]]];
System`AssociationMap[f_, l_List] := Association @@ Map[# -> f[#] &, l];
System`AssociationThread[k_List, v_List] := Association @@ Thread[k -> v];
System`SelectFirst[l_, t_, d_ : Missing["NotFound"]] := First[Append[Select[l, t], d]];
System`Clip[x_, {a_, b_}] /; NumericQ[x] || MatchQ[x, _DirectedInfinity] := Which[x === Infinity, b, x === -Infinity, a, x < a, a, x > b, b, True, x];
Unprotect[MapThread, VectorQ, MatrixQ, Length, Return, Module, Failure];
MapThread[f_, {a_List, b_List}] := DeleteCases[Table[f[a[[Gaps`i]], b[[Gaps`i]]], {Gaps`i, Length[a]}], Nothing];
VectorQ[{}, _] = True;
MatrixQ[{{} ..}] = True;
Length[b_ByteArray] := Length[Normal[b]];
HoldPattern[Return[x_, Module]] := Throw[x, Gaps`module];
HoldPattern[Module[v_, b : Except[_Catch]]] /; !FreeQ[Hold[b], Return] := Module[v, Catch[b, Gaps`module]];
Failure[_, a_Association][k_] := a[k];
