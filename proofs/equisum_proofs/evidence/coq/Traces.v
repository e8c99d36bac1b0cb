(* The traced phases behind `Partition.run`, against the calls of the paper's descent. *)
From Evidence Require Export Partition Runs.

Lemma steps_s k r : 0 < r < 2 * k -> forall l, 0 <= l -> forall t calls, descent (2 * k * (l + 1) + r) k t calls ->
  ~ meanders r k -> exists t' later, run calls = repeat W_s (Z.to_nat l) ++ run later /\ descent (2 * k + r) k t' later.
Proof.
  intros R. refine (upwards 0 _ _ _).
  - intros t calls D _. exists t, calls. now replace (2 * k * (0 + 1) + r) with (2 * k + r) in D by lia.
  - intros l L IH t calls D M. pose proof (t_against_n _ _ _ (descent_instance _ _ _ _ D)). assert (0 <= k * l) by nia.
    remember (2 * k * (l + 1 + 1) + r) as n eqn:N. destruct D as [n k t _ _ [rows E]|n k t calls _ _ _ D| |]; try lia.
    + destruct M. exists (rows - l - 2). lia.
    + replace (n - 2 * k) with (2 * k * (l + 1) + r) in D by lia. destruct (IH _ _ D M) as (t' & later & E & Later).
      exists t', later. replace (Z.to_nat (l + 1)) with (S (Z.to_nat l)) by lia. cbn [repeat app]. now rewrite <- E.
Qed.

Lemma trace_loop fuel : forall n k t calls before, descent n k t calls -> (Z.to_nat n < fuel)%nat ->
  yields (py_trace_of'loop fuel (mk_Instance n k t) before) (fun all => exists trace, all = before ++ trace /\
    flat_map (fun s => repeat (TracedPhase_case s) (Z.to_nat (TracedPhase_calls s))) trace = run calls).
Proof.
  induction fuel as [|fuel IH]; [lia|]. intros n k t calls before D F. pose proof (descent_instance _ _ _ _ D) as I.
  destruct (phase_runs n k t I) as ([band index_map [n' k' t']] & E & _ & Leaves & Paper). pose proof I as (N & K & _ & _).
  cbn [py_trace_of'loop]. expose. step. rewrite case_runs, E by lia. cbn [bind fst snd Phase_band Phase_rest]. clear E.
  unfold leaves_as_the_paper, leaves in *. expose.
  assert (Next : forall traced later, descent n' k' t' later -> n' < n ->
            repeat (TracedPhase_case traced) (Z.to_nat (TracedPhase_calls traced)) ++ run later = run calls ->
            yields (py_trace_of'loop fuel (mk_Instance n' k' t') (before ++ [traced])) (fun all => exists trace,
              all = before ++ trace /\ flat_map (fun s => repeat (TracedPhase_case s) (Z.to_nat (TracedPhase_calls s))) trace = run calls)).
  { intros traced later Later Less Word. destruct (descent_instance _ _ _ _ Later) as [? _].
    eapply yields_weaken; [apply IH; [exact Later | lia]|]. intros all (trace & -> & Rest).
    exists (traced :: trace). rewrite <- app_assoc. cbn [flat_map]. now rewrite Rest. }
  clear IH. pose proof D as Whole.
  destruct D as [n k t _ C _|n k t calls Steps C T _|n k t h calls Steps C T D|n k t h calls Steps C T D]; rewrite C in *; cbn [literal_beq].
  - subst n'. destruct fuel; [lia|]. cbn [py_trace_of'loop]. execute. eauto.
  - destruct Paper as (Rows & Left & Between & ->). set (l := Band_rows band) in *.
    destruct (steps_s k (n' - 2 * k) ltac:(lia) l ltac:(lia) t (mk_Call W_s n k t :: calls)) as (u & later & Word & Later).
    + now replace (2 * k * (l + 1) + (n' - 2 * k)) with n by lia.
    + intros [rows E]. apply Steps. exists (rows + l + 1). lia.
    + rewrite Zplus_minus in Later. destruct (descent_instance _ _ _ _ Later) as (_ & _ & _ & Total).
      assert (u = t') as -> by (apply (Z.mul_reg_l _ _ (2 * k)); unfold instance in Leaves; lia).
      apply (Next _ later); auto. clear - Rows Left K. nia.
  - apply (Next _ calls); [|lia|trivial]. destruct Paper as (-> & -> & ?). now replace t' with h by lia.
  - apply (Next _ calls); [|lia|trivial]. destruct Paper as (-> & ? & ->). now replace k' with (k - (n - h)) by lia.
Qed.

Theorem run_word : Library.run_word.
Proof.
  apply descents. intros n k t calls D.
  destruct (trace_loop (fuel_for n) n k t calls [] D) as (all & E & trace & -> & Word); [unfold fuel_for; lia|].
  exists trace. split; trivial. pose proof (descent_instance _ _ _ _ D) as (? & ? & ? & ?).
  apply yields_equal. unfold py_trace_of. cbv zeta. rewrite E. now execute.
Qed.
