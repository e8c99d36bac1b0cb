(* The decorators of Figure 3, of its descent, and of the phases that stand for its calls. *)
From Evidence Require Export Decorators Recursion Traces.

Theorem pi_solve_ensures_1 : Contracts.pi_solve_ensures_1.
Proof.
  intros n k t. eapply (ensures_by _ _ _ _ (fuel_for n)); [apply on_an_instance|]. intros I.
  eapply yields_weaken; [exact (Recursion.figure_3_mended n k t I)|]. intros T P. show_postcondition. now apply partitions.
Qed.

(* Lemmas 4.1 to 4.3 at once. *)
Definition may_follow (a b : literal) : Prop := a = W_s /\ b <> W_m \/ a = W_ge \/ a = W_go /\ (b = W_s \/ b = W_m).

Inductive shaped : list literal -> Prop :=
| a_meander : shaped [W_m]
| a_step a b later : may_follow a b -> shaped (b :: later) -> shaped (a :: b :: later).

Lemma run_is_shaped n k t calls : descent n k t calls -> shaped (run calls).
Proof.
  intros D. pose proof (neighbours _ _ _ _ D) as Next.
  induction D as [|? ? ? ? _ _ _ D IH|? ? ? ? ? _ _ _ D IH|? ? ? ? ? _ _ _ D IH]; [constructor|..].
  all: specialize (IH (neighbours _ _ _ _ D)); destruct (first_call _ _ _ _ D) as [later ->].
  all: constructor; [now eapply (Next []) | exact IH].
Qed.

Lemma shaped_pairs l : shaped l -> forall before a b after, l = before ++ a :: b :: after -> may_follow a b.
Proof. induction 1; intros [|x [|y before]] ? ? ? [=]; subst; trivial; [now eapply (IHshaped []) | now eapply (IHshaped (y :: before))]. Qed.

Lemma shaped_ends l : shaped l -> py_ends_in_its_only_meander l = Some true.
Proof.
  intros S. apply (decides_true _ _ (meaning_of_ends_in_its_only_meander l)).
  induction S as [|a b later F _ (head & -> & None)]; [now exists []|].
  exists (a :: head). split; trivial. unfold may_follow in F. cbn. intuition congruence.
Qed.

Lemma shaped_no_s l : shaped l -> py_no_s_before_meander l = Some true.
Proof.
  intros S. apply (decides_true _ _ (meaning_of_no_s_before_meander l)).
  intros before after F%(shaped_pairs _ S). unfold may_follow in F. intuition discriminate.
Qed.

Lemma shaped_go l : shaped l -> py_go_leads_to_s_or_meander l = Some true.
Proof.
  intros S. apply (decides_true _ _ (meaning_of_go_leads_to_s_or_meander l)).
  intros before next after F%(shaped_pairs _ S). unfold may_follow in F. intuition discriminate.
Qed.

Lemma gather_map {A B} (f : A -> B) items : gather items (fun x => Some [f x]) = Some (map f items).
Proof. induction items as [|x l IH]; trivial. cbn [gather bind]. now rewrite IH. Qed.

Ltac on_the_cases := show_postcondition; rewrite gather_map; cbn [bind Instance_t]; rewrite ?bind_some.
Ltac of_the_descent :=
  intros [n k t]; eapply (ensures_by _ _ _ _ (fuel_for n)); [apply on_an_instance|]; intros I;
  eapply yields_weaken; [exact (descents descent (fun _ _ _ _ D => D) n k t I)|]; intros calls D; on_the_cases.

Theorem descend_ensures_1 : Contracts.descend_ensures_1.
Proof.
  of_the_descent. destruct (meaning_of_opens_with_few_s n k t (run calls)) as (steps & (first & after & E & <- & S & _) & Few).
  apply (decides_true _ _ Few). apply map_eq_app in E as (opening & later & -> & <- & _).
  destruct (after_steps _ _ _ _ _ D S) as [[? _]%descent_instance _]. unfold size in *. rewrite length_map. lia.
Qed.

Theorem descend_ensures_2 : Contracts.descend_ensures_2.
Proof. of_the_descent. exact (shaped_go _ (run_is_shaped _ _ _ _ D)). Qed.

Theorem descend_ensures_3 : Contracts.descend_ensures_3.
Proof. of_the_descent. exact (shaped_no_s _ (run_is_shaped _ _ _ _ D)). Qed.

Theorem descend_ensures_4 : Contracts.descend_ensures_4.
Proof. of_the_descent. exact (shaped_ends _ (run_is_shaped _ _ _ _ D)). Qed.

(* Each phase stands for a call at least, and there are few. *)
Lemma few_traced fuel : forall n k t before all, instance n k t -> py_trace_of'loop fuel (mk_Instance n k t) before = Some all ->
  exists trace, all = before ++ trace /\ Forall (fun s => 1 <= TracedPhase_calls s) trace /\
    size trace <= 2 * Z.log2 t + (if 2 * n <=? t then 1 else 2).
Proof.
  induction fuel as [|fuel IH]; [discriminate|]. intros n k t before all I.
  destruct (phase_runs n k t I) as ([band index_map [n' k' t']] & E & _ & Leaves & Paper). pose proof I as (N & K & T & _).
  cbn [py_trace_of'loop]. expose. destruct (n >? 0) eqn:?; [|lia]. rewrite case_runs, E by lia. cbn [bind fst snd Phase_band Phase_rest].
  set (traced := mk_TracedPhase _ _ _ _). pose proof (Z.log2_nonneg t).
  assert (Calls : 1 <= TracedPhase_calls traced) by (unfold leaves_as_the_paper, traced in *; destruct (case_of n k t); expose; lia).
  clear E Paper I. destruct Leaves as [[-> _]|[I Less]].
  - destruct fuel; [discriminate|]. intros [= <-]. exists [traced]. repeat split; auto. change (size _) with 1. cases; lia.
  - intros (trace & -> & Each & Few)%IH; trivial. exists (traced :: trace). rewrite <- app_assoc, size_cons. repeat split; auto.
    destruct I as (? & _ & ? & _). destruct Less as [Half|(? & -> & ?)]; [|cases; lia].
    pose proof (Z.log2_le_mono _ _ Half) as Log. rewrite Z.log2_double in Log by lia. cases; lia.
Qed.

Lemma shaped_tail a l : shaped (a :: l) -> l <> [] -> shaped l.
Proof. now inversion 1. Qed.

Lemma without_repeats a l : forall count, shaped (repeat a (S count) ++ l) -> shaped (a :: l).
Proof. induction count as [|count IH]; trivial. intros S%shaped_tail; [auto | discriminate]. Qed.

Lemma trace_is_shaped trace : Forall (fun s => 1 <= TracedPhase_calls s) trace ->
  shaped (flat_map (fun s => repeat (TracedPhase_case s) (Z.to_nat (TracedPhase_calls s))) trace) -> shaped (map TracedPhase_case trace).
Proof.
  induction 1 as [|s trace One Each IH]; trivial. cbn [flat_map map].
  destruct (Z.to_nat (TracedPhase_calls s)) eqn:?; [lia|]. intros S%without_repeats.
  destruct Each as [|next trace Two _]; trivial. cbn [flat_map map] in *.
  destruct (Z.to_nat (TracedPhase_calls next)) eqn:?; [lia|]. inversion S. constructor; auto.
Qed.

Lemma traces n k t : instance n k t -> yields (py_trace_of (fuel_for n) (mk_Instance n k t))
  (fun trace => shaped (map TracedPhase_case trace) /\ size trace <= 2 * Z.log2 t + 2).
Proof.
  intros I. destruct (descents descent (fun _ _ _ _ D => D) n k t I) as (calls & _ & D).
  destruct (trace_loop (fuel_for n) n k t calls [] D) as (all & E & trace & -> & Word); [unfold fuel_for; lia|].
  destruct (few_traced _ _ _ _ _ _ I E) as (? & Same & Each & Few). cbn [app] in *. subst.
  destruct I as (? & ? & ? & ?). unfold py_trace_of. cbv zeta. rewrite E. execute. split; [|cases; lia].
  apply trace_is_shaped; trivial. rewrite Word. now apply run_is_shaped in D.
Qed.

Ltac of_the_trace :=
  intros [n k t]; eapply (ensures_by _ _ _ _ (fuel_for n)); [apply on_an_instance|]; intros I;
  eapply yields_weaken; [exact (traces n k t I)|]; intros trace [Shaped Few]; on_the_cases.

Theorem trace_of_ensures_1 : Contracts.trace_of_ensures_1.
Proof.
  of_the_trace. f_equal. destruct I as (? & _ & ? & _). apply meaning_of_are_few_phases; [cbn in *; lia|].
  unfold size in *. now rewrite length_map.
Qed.

Theorem trace_of_ensures_2 : Contracts.trace_of_ensures_2.
Proof. of_the_trace. now apply shaped_go. Qed.

Theorem trace_of_ensures_3 : Contracts.trace_of_ensures_3.
Proof. of_the_trace. now apply shaped_no_s. Qed.

Theorem trace_of_ensures_4 : Contracts.trace_of_ensures_4.
Proof. of_the_trace. now apply shaped_ends. Qed.

(* `phase_of` checks its own postconditions, so it is enough that it returns. *)
Lemma checked_first {A} b (next : unit -> option A) r : bind (check b) next = Some r -> b = true /\ next tt = Some r.
Proof. now destruct b. Qed.

Transparent py_phase_of.
Ltac of_a_phase :=
  intros n k t; eapply (ensures_by _ _ _ _ O); [apply on_an_instance|]; intros I;
  destruct (phase_runs n k t I) as (p & E & _); exists p; split; [exact E|]; show_postcondition; unfold py_phase_of in E;
  apply checked_first in E as [_ E]; match type of E with bind ?body _ = _ => destruct body; [|discriminate] end;
  cbn [bind] in E; repeat (apply checked_first in E as [? E]); congruence.

Theorem phase_of_ensures_1 : Contracts.phase_of_ensures_1.
Proof. of_a_phase. Qed.

Theorem phase_of_ensures_2 : Contracts.phase_of_ensures_2.
Proof. of_a_phase. Qed.

Lemma run_of_s n k : 1 <= k /\ 4 * k <= n -> yields (py_s_run_length n k) (fun l => 1 <= l /\ 2 * k * l <= n).
Proof. intros []. execute; destruct (two_rows_fit k q r); lia. Qed.

Ltac of_a_run_of_s :=
  intros n k; eapply (ensures_by _ _ _ _ O); [|intros P; eapply yields_weaken; [exact (run_of_s n k P)|]];
  [execute; lia | intros l []; show_postcondition; f_equal; lia].

Theorem s_run_length_ensures_1 : Contracts.s_run_length_ensures_1.
Proof. of_a_run_of_s. Qed.

Theorem s_run_length_ensures_2 : Contracts.s_run_length_ensures_2.
Proof. of_a_run_of_s. Qed.
