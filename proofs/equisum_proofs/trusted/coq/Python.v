(* What the translated code is written in. None stands for every way in which Python can fail.
   Coq's / and mod round downwards, as Python's // and % do. *)
(* Rocq prefers "From Stdlib", which Coq does not know. *)
Local Set Warnings "-unknown-warning,-deprecated-from-Coq".
From Coq Require Export ZArith List Bool Permutation Lia ZifyBool.
Export ListNotations.
Open Scope Z_scope.

Definition bind {A B} (action : option A) (next : A -> option B) : option B :=
  match action with Some value => next value | None => None end.
Notation "x <- action ;; next" := (bind action (fun x => next))
  (at level 100, action at next level, next at level 200, right associativity, only parsing).

Definition check (condition : bool) : option unit := if condition then Some tt else None.
Definition quotient (a b : Z) : option Z := if b =? 0 then None else Some (a / b).
Definition remainder (a b : Z) : option Z := if b =? 0 then None else Some (a mod b).
Definition square_root (a : Z) : option Z := if a <? 0 then None else Some (Z.sqrt a).

Definition range (a b : Z) : list Z := map (fun i => a + Z.of_nat i) (seq 0 (Z.to_nat (b - a))).

(* A negative index is refused too, so nothing is proved of code that uses one. *)
Definition index {A} (items : list A) (i : Z) : option A :=
  if i <? 0 then None else nth_error items (Z.to_nat i).

(* One `for` of a comprehension. *)
Fixpoint gather {A B} (items : list A) (iteration : A -> option (list B)) : option (list B) :=
  match items with
  | [] => Some []
  | item :: later => now <- iteration item ;; rest <- gather later iteration ;; Some (now ++ rest)
  end.

(* `all` over a generator, which stops at the first item that is false. *)
Fixpoint every {A} (items : list A) (test : A -> option bool) : option bool :=
  match items with
  | [] => Some true
  | item :: later => passes <- test item ;; if passes then every later test else Some false
  end.

Definition size {A} (items : list A) : Z := Z.of_nat (length items).
Definition sum (numbers : list Z) : Z := fold_right Z.add 0 numbers.
Definition bit_length (a : Z) : Z := if a =? 0 then 0 else Z.log2 (Z.abs a) + 1.

(* A set is a list without repeats. *)
Definition union_of (sets : list (list Z)) : list Z := nodup Z.eq_dec (concat sets).
Definition is_superset (set items : list Z) : bool := forallb (fun x => existsb (Z.eqb x) set) items.

(* A decorator holds at some arguments: the premises can be evaluated, and if they are true, the
   function returns within some fuel, and the postcondition is true of its result. *)
Definition ensures {A} (premises : option bool) (run : nat -> option A) (post : A -> option bool) : Prop :=
  match premises with
  | Some true => exists fuel result, run fuel = Some result /\ post result = Some true
  | Some false => True
  | None => False
  end.

(* A contract holds at some arguments: its premises can be evaluated, and if they are true, the
   function returns. It then has passed each of its assertions and postconditions. *)
Definition holds {A} (premises : option bool) (result : option A) : Prop :=
  match premises with Some true => result <> None | Some false => True | None => False end.
