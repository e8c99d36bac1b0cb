(* How to prove a decorator's theorem from a theorem in standard terms. *)
From Equisum Require Export Contracts.
From Evidence Require Export Meaning.

Lemma ensures_by {A} premises (P : Prop) (run : nat -> option A) post fuel :
  yields premises (fun holds => holds = true -> P) ->
  (P -> yields (run fuel) (fun result => post result = Some true)) -> ensures premises run post.
Proof. intros ([] & -> & H) Runs; [|exact I]. exists fuel. now apply Runs, H. Qed.

(* The premises of an instance, and of one that falls under a case. *)
Lemma on_an_instance n k t : yields (if py_is_instance n k t then Some true else Some false) (fun b => b = true -> instance n k t).
Proof. pose proof (meaning_of_is_instance n k t). destruct (py_is_instance n k t); apply yields_some; tauto. Qed.

Lemma and_then n k t (further : option bool) (P : Prop) : (k >= 1 -> yields further (fun b => b = true -> P)) ->
  yields (if py_is_instance n k t then further else Some false) (fun b => b = true -> instance n k t /\ P).
Proof.
  intros H. pose proof (meaning_of_is_instance n k t) as I. destruct (py_is_instance n k t); [|now apply yields_some].
  eapply yields_weaken; [apply H; unfold instance in I|]; tauto.
Qed.

Lemma by_a_predicate answer (P : Prop) : decides answer P ->
  yields (bind answer (fun b => if b then Some true else Some false)) (fun b => b = true -> P).
Proof. intros ([] & -> & H); apply yields_some; tauto. Qed.

Lemma by_its_case n k t case : k >= 1 ->
  yields (bind (py_case_of n k t) (fun c => if literal_beq c case then Some true else Some false))
    (fun b => b = true -> case_of n k t = case).
Proof.
  intros. rewrite case_runs by lia. cbn [bind]. pose proof (same_case (case_of n k t) case).
  destruct (literal_beq _ _); apply yields_some; tauto.
Qed.

Lemma sums_to T t : Forall (fun set => sum set = t) T -> py_each_sums_to T t = Some true.
Proof. apply decides_true, meaning_of_each_sums_to. Qed.

Lemma holds_once T first last : first <= last + 1 -> Permutation (concat T) (range first (last + 1)) ->
  Some (py_hold_once T first last) = Some true.
Proof. intros. f_equal. now apply meaning_of_hold_once. Qed.

Lemma partitions n k t T : instance n k t -> is_partition n k t T -> py_is_partition n k t T = Some true.
Proof. intros [] ?. apply (decides_true _ _ (meaning_of_is_partition n k t T)). split; [lia | trivial]. Qed.

(* Shows the postcondition in a goal `post result = Some true`. *)
Ltac show_postcondition :=
  cbv beta; match goal with |- ?post = _ => let name := head_of post in unfold name end; rewrite ?bind_some.
