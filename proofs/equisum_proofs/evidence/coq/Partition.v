(* The loop of plan_of on an instance of the paper. *)
From Evidence Require Export Subproblems Cases.

Definition leaves (n t : Z) (r : Instance) : Prop :=
  let '(mk_Instance n' k' t') := r in
  n' = 0 /\ t' = 0 \/ instance n' k' t' /\ (2 * t' <= t \/ t < 2 * n /\ t' = t /\ 2 * n' <= t').

Definition leaves_as_the_paper (n k t : Z) (p : Phase) : Prop :=
  let '(mk_Instance n' k' t') := Phase_rest p in
  let rows := Band_rows (Phase_band p) in
  match case_of n k t with
  | W_m => n' = 0
  | W_s => 1 <= rows /\ n' = n - 2 * k * rows /\ 2 * k < n' < 4 * k /\ k' = k
  | W_ge => n' = t - n - 1 /\ k' = 2 * (k - n) + t - 1 /\ 2 * t' = t
  | _ => n' = t - n - 1 /\ 2 * (k - k') = 2 * n - t + 1 /\ t' = t
  end.

(* Kept apart: in a caller's large context, nia takes minutes to fail on faulty code. *)
Lemma two_rows_fit k q r : 0 <= r < 2 * k -> 4 * k <= 2 * k * q + r -> 2 <= q /\ 2 * k * 2 <= 2 * k * q.
Proof. intros. assert (2 <= q) by nia. nia. Qed.

Lemma s_run n k t q r : instance n k t -> n = 2 * k * q + r -> 0 < r < 2 * k -> 4 * k <= n ->
  let t' := t - (2 * (n - k * (q - 1)) + 1) * (q - 1) in
  2 <= q /\ instance (2 * k + r) k t' /\ 2 * t' <= t.
Proof.
  intros (N & K & T & Total) E R Long t'. unfold instance.
  destruct (two_rows_fit k q r) as [Q Rows]; [lia..|].
  assert (Total' : 2 * k * t' = (2 * k + r) * (2 * k + r + 1)) by (subst t' n; lia).
  assert (Two : 4 * k + r <= n) by (clear - E Rows; lia). clearbody t'. clear E Rows.
  assert (2 * k + r <= t') by (clear - Total' R; nia).
  assert (2 * ((2 * k + r) * (2 * k + r + 1)) <= (4 * k + r) * (4 * k + r + 1)) by (clear - R; nia).
  assert ((4 * k + r) * (4 * k + r + 1) <= n * (n + 1)) by (apply Z.mul_le_mono_nonneg; lia).
  assert (2 * t' <= t) by (apply (Z.mul_le_mono_pos_l _ _ k); lia). lia.
Qed.

Lemma phase_runs n k t : instance n k t ->
  yields (py_phase_of n k t) (fun p => known_shape n k t p /\ leaves n t (Phase_rest p) /\ leaves_as_the_paper n k t p).
Proof.
  intros I. pose proof (t_against_n n k t I) as Bounds. pose proof I as (N & K & T & Total).
  destruct (case_facts n k t I)
    as [(C & rows & M)|(M & ? & ? & [(C & ? & ?)|[(C & ? & h & E)|(C & ? & h & E)]])]; on_case C.
  all: try match goal with |- _ = true => destruct (two_rows_fit k q r); lia end.
  all: try (call (after_ge_runs n k t h I C E) || call (after_go_runs n k t h I C E);
            match goal with H : is _ _ _ _ |- _ => destruct H as [-> ?] end; execute).
  all: try match goal with |- _ /\ _ => unfold known_shape, leaves, leaves_as_the_paper, is_band, base; rewrite C; expose end.
  all: try solve [unfold instance in *; clear C M; lia].
  - assert (q = rows) as ->
      by (destruct M; [apply (one_quotient (2 * k) q r rows 1) | apply (one_quotient (2 * k) q r rows 0)]; lia).
    assert (1 <= rows) by (clear - M N K; nia).
    assert (rows * (n + 1 - 2 * k * rows + n) = t).
    { apply (Z.mul_reg_l _ _ (2 * k)); [lia|]. rewrite Total, Z.mul_assoc. destruct M as [->| ->]; ring. }
    lia.
  - assert (r <> 0) by (intro; apply M; exists q; lia).
    destruct (s_run n k t q r I) as (? & ? & ?); try lia. unfold instance in *.
    replace n with (2 * k * q + r) in * by lia. clear M C I Bounds. lia.
Qed.

Global Opaque py_phase_of.

Lemma paper_iteration subproblem : Subproblem_larger subproblem = 0 -> instance (Subproblem_n subproblem) (Subproblem_k subproblem) (Subproblem_t subproblem) ->
  yields (py_next_iteration subproblem) (fun s => exists p, s = step_for subproblem p /\
    known_shape (Subproblem_n subproblem) (Subproblem_k subproblem) (Subproblem_t subproblem) p /\ leaves (Subproblem_n subproblem) (Subproblem_t subproblem) (Phase_rest p)).
Proof.
  intros L I. pose proof I as (? & ? & ? & ?). unfold py_next_iteration.
  generalize phase_iteration_is. generalize py_phase_iteration. intros phase_iteration Same. execute.
  call (phase_runs _ _ _ I). execute. eauto.
Qed.

Theorem paper_builds subproblem : one_sum subproblem ->
  Subproblem_n subproblem = 0 /\ (Subproblem_t subproblem = 0 \/ Subproblem_k subproblem = 0) \/ instance (Subproblem_n subproblem) (Subproblem_k subproblem) (Subproblem_t subproblem) ->
  builds subproblem (still_needed subproblem).
Proof.
  induction subproblem as [subproblem IH] using subproblem_induction. intros One [[]|I].
  - apply builds_nothing; auto using nothing_is_needed.
  - apply builds_by_iteration. call (paper_iteration subproblem (proj1 One) I). destruct H as (p & -> & Shape & Leaves).
    destruct (phase_keeps_sums subproblem p One Shape) as [Keeps_sums One']. eexists. split; [exact Keeps_sums|].
    apply IH; [apply Keeps_sums | exact One' |]. clear - Leaves.
    destruct subproblem as [? ? ? ? [] ?], p as [? [] []]. unfold leaves, step_for, after in *. expose. tauto.
Qed.

(* For `made` that passes this subproblem, however spelled, to plan_of. *)
Ltac hands_over :=
  let P := fresh in let H := fresh in
  intros P H; execute; same_quotients; (eapply (yields_weaken _ P); [|intros; execute; assumption]);
  match goal with
  | _ : yields (py_plan_of _ ?subproblem) _ |- yields (py_plan_of _ ?given) _ =>
      replace given with subproblem by (repeat (lia || f_equal)); exact H
  end.
Global Opaque py_plan_of.

Lemma partition_plan_answers :
  forall n k t, instance n k t -> exists owner,
    answers (py_partition_plan (fuel_for n) n k t) n k owner /\ splits n k owner /\
    forall j, 0 <= j < k -> sum (subset n owner j) = t.
Proof.
  intros n k t I. pose proof I as (? & ? & ? & ?). set (subproblem := mk_Subproblem n k t 0 (mk_IndexMap 0 1) (k - 1)).
  destruct (plan_of_answers subproblem (still_needed subproblem) k (py_partition_plan (fuel_for n) n k t))
    as (owner & ? & Splits & Sums); subst subproblem; expose; [|lia|hands_over|].
  - apply paper_builds; [unfold one_sum; open_layers; lia | now right].
  - exists owner. split; [|split]; [trivial | apply Splits; lia |]. intros j J.
    specialize (Sums j J). rewrite still_needed_at_the_top in Sums by lia. cases; lia.
Qed.

Lemma few_iterations subproblem : Subproblem_larger subproblem = 0 -> instance (Subproblem_n subproblem) (Subproblem_k subproblem) (Subproblem_t subproblem) ->
  forall fuel layers plan, py_plan_of'loop fuel subproblem layers = Some plan ->
  Z.of_nat (length plan) - Z.of_nat (length layers)
  <= 2 * Z.log2 (Subproblem_t subproblem) + if 2 * Subproblem_n subproblem <=? Subproblem_t subproblem then 1 else 2.
Proof.
  induction subproblem as [subproblem IH] using subproblem_induction. intros L I [|fuel] layers plan; [easy|].
  destruct (paper_iteration subproblem L I) as (s & E & p & -> & Shape & Leaves).
  cbn [py_plan_of'loop]. rewrite E. clear E. pose proof (Z.log2_nonneg (Subproblem_t subproblem)).
  destruct subproblem as [n k t ? [] ?], p as [b [] [n' k' t']]. unfold step_for, after, leaves in *. expose.
  match goal with |- (if ?b then _ else _) = _ -> _ => replace b with true by (unfold instance in I; lia) end.
  cbn [bind]. expose. destruct Leaves as [[-> ->]|[I' Falls]]; intros Run.
  - destruct fuel; inversion Run. rewrite length_rev, length_app. cbn [length]. cases; lia.
  - apply IH in Run; expose; trivial.
    + rewrite length_app in Run. cbn [length] in Run. clear IH Shape. destruct Falls as [Half|(? & -> & ?)].
      * apply Z.log2_le_mono in Half. rewrite Z.log2_double in Half by (unfold instance in I'; lia).
        cases; lia.
      * cases; lia.
    + destruct Shape as (? & Band & ? & _). unfold instance, is_band, base in *.
      assert (1 <= Band_width b * Band_rows b) by (clear - Band; nia). lia.
Qed.

Lemma few_phases :
  forall n k t, instance n k t -> exists plan,
    py_partition_plan (fuel_for n) n k t = Some plan /\
    Z.of_nat (length plan) <= 2 * Z.log2 t + 2.
Proof.
  intros n k t I. pose proof I as (? & ? & ? & ?). set (subproblem := mk_Subproblem n k t 0 (mk_IndexMap 0 1) (k - 1)).
  assert (Made : forall P, yields (py_plan_of (fuel_for n) subproblem) P ->
                           yields (py_partition_plan (fuel_for n) n k t) P) by (subst subproblem; hands_over).
  apply Made. destruct (paper_builds subproblem) with (fuel := fuel_for n) (layers := @nil Layer) as (plan & E & _);
    [unfold one_sum, subproblem; open_layers; lia | now right | unfold fuel_for, subproblem; expose; lia |].
  exists plan. split; [exact E|]. apply few_iterations in E; trivial. subst subproblem. expose. cbn [length] in E. cases; lia.
Qed.
