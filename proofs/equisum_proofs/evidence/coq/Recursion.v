(* pi_solve, on the way back up its calls. *)
From Evidence Require Export Figures Descent.

Definition union (parts : list (Z -> list Z)) (j : Z) : list Z := flat_map (fun T => T j) parts.

Lemma united_runs k parts : py_united (map (listed k) parts) k = Some (listed k (union parts)).
Proof.
  unfold py_united. rewrite (gather_sets (union parts)); trivial. intros j J. apply yields_bind.
  exists (union parts j). split; [|now execute]. induction parts as [|T parts IH]; trivial.
  cbn [map gather]. rewrite IH, listed_index by lia. cbn [bind]. rewrite gather_all. cbn. do 3 f_equal. lia.
Qed.

Global Opaque py_united.

Lemma solves_alone n k t T : solves n k t T -> solves n k t (union [T]).
Proof. intros [Covers Sums]. split; intros; cbn [union flat_map]; [rewrite <- Covers; apply upto_same; intros|]; rewrite app_nil_r; auto. Qed.

Lemma join_m n k t parts : instance n k t -> meanders n k ->
  yields (py_join (mk_Call W_m n k t) parts) (fun sets => exists T, sets = listed k T /\ solves n k t T).
Proof.
  intros I [rows M]. pose proof I as (N & K & _ & _). execute.
  - rewrite (even_runs n k t q I) by lia. execute. eexists. split; [reflexivity | apply even_solves; trivial; lia].
  - assert (E : 2 * k * rows = n + 1).
    { destruct M; trivial. assert (q = rows) by (apply (one_quotient (2 * k) q r rows 0); lia). subst. lia. }
    rewrite (odd_runs n k t rows I E). execute. eauto using odd_solves.
Qed.

Lemma join_go n k t h parts : takes_a_step n k t -> case_of n k t = W_go -> t < 2 * n /\ t = 2 * h + 1 -> 1 <= k - (n - h) ->
  solves (t - n - 1) (k - (n - h)) t (union parts) ->
  yields (py_join (mk_Call W_go n k t) (map (listed (k - (n - h))) parts)) (fun sets => exists T, sets = listed k T /\ solves n k t T).
Proof.
  intros (I & _ & ? & ?) C [? E] K [Covers Sums]. execute. rewrite (reduce_go_runs n k t h I C E). execute.
  rewrite united_runs. execute. rewrite listed_app, Zplus_minus by lia. eexists. split; [reflexivity|]. split; intros.
  - rewrite <- (Zplus_minus (n - h) k), upto_more by lia.
    rewrite (upto_same (fun j => total g (ends (t - n - 1) n j)) _ (n - h)), ends_weigh by (lia || (intros; now cases)).
    rewrite (upto_same (fun j => total g (union parts j)) _ (k - _)), Covers by (intros; cases; now rewrite Z.add_simpl_l).
    replace (t - n - 1 + (n - h)) with (n - (n - h)); lia.
  - cases; rewrite ?ends_sum, ?Sums; lia.
Qed.

Lemma join_ge n k t h parts : takes_a_step n k t -> case_of n k t = W_ge -> t < 2 * n /\ t = 2 * h -> 1 <= 2 * (k - n) + t - 1 ->
  solves (t - n - 1) (2 * (k - n) + t - 1) h (union parts) ->
  yields (py_join (mk_Call W_ge n k t) (map (listed (2 * (k - n) + t - 1)) parts)) (fun sets => exists T, sets = listed k T /\ solves n k t T).
Proof.
  intros (I & _ & ? & ?) C [? E] K [Covers Sums]. unfold py_join. cbn [Call_case Call_n Call_k Call_t literal_beq].
  replace (py_pair_count n t) with (n - h) by (expose; lia). rewrite (reduce_ge_runs n k t h I C E).
  cbn [bind Placement_placed Placement_rest Instance_k]. rewrite united_runs, listed_index by lia. cbn [bind]. clear I C. subst t.
  set (half i := if i =? 0 then [h] else union parts i).
  replace (_ ++ listed _ _) with (listed (1 + (2 * (k - n) + 2 * h - 1)) (fun i => half (i - 1))).
  2: { change [pairing n h (n - h + 1)] with (listed 1 (fun _ => pairing n h (n - h + 1))). rewrite listed_app by lia.
       apply listed_same. intros. unfold half, pairing. now cases. }
  set (T j := if j <=? n - h then ends (2 * h - n - 1) n j else half (2 * (j - (n - h) - 1)) ++ half (2 * (j - (n - h) - 1) + 1)).
  rewrite (gather_sets T).
  2: { intros j J. unfold T. destruct (j <=? n - h) eqn:Pair; cases; rewrite !listed_index by lia; execute; unfold pairing; cases; repeat (lia || f_equal). }
  execute. exists T. split; [reflexivity|]. split; intros.
  - replace k with (n - h + (k - n + h - 1 + 1)) by lia. rewrite upto_more, <- (pairing_weighs g n h) by lia.
    rewrite (upto_same (fun j => total g (ends (2 * h - n - 1) n j)) _ (n - h)) by (intros; unfold T; now cases).
    set (f i := total g (half i)).
    rewrite (upto_same (fun j => f (2 * (j - 1)) + f (2 * (j - 1) + 1)) _ (_ + 1)), in_twos
      by (lia || (intros; unfold T; cases; now rewrite total_app, Z.add_simpl_l)).
    rewrite (upto_same (fun j => total g (union parts j)) f) by (intros; unfold f, half; now cases).
    replace (2 * (k - n + h - 1) + 1) with (2 * (k - n) + 2 * h - 1) by lia. rewrite Covers. change (f 0) with (g h + 0). lia.
  - unfold T, half. cases; rewrite ?sum_app, ?ends_sum, ?Sums, ?sum_cons by lia; change (sum []) with 0; lia.
Qed.

Lemma with_a_row n k t parts : 1 <= k -> 2 * k <= n -> solves (n - 2 * k) k (t - 2 * (n - k) - 1) (union parts) ->
  solves n k t (union (parts ++ [ends (n - 2 * k) n])).
Proof.
  intros K N [Covers Sums].
  assert (E : forall j, union (parts ++ [ends (n - 2 * k) n]) j = union parts j ++ ends (n - 2 * k) n j)
    by (intros; unfold union; now rewrite flat_map_app).
  split; intros; [|rewrite E, sum_app, ends_sum, Sums; lia].
  erewrite upto_same by (intros; rewrite E; apply total_app). unfold upto at 1. rewrite total_add.
  fold (upto (fun j => total g (union parts j)) k) (upto (fun j => total g (ends (n - 2 * k) n j)) k).
  rewrite Covers, ends_weigh by lia. replace (n - 2 * k + k) with (n - k); lia.
Qed.

Local Opaque py_join.

Lemma ascent fuel n0 k0 t0 n k t calls : descent n k t calls -> exists parts, solves n k t (union parts) /\
  forall later, py_pi_solve'loop fuel n0 k0 t0 [] (rev calls ++ later) = py_pi_solve'loop fuel n0 k0 t0 (map (listed k) parts) later.
Proof.
  induction 1 as [n k t I _ M|n k t calls F C T D (parts & S & IH)|n k t h calls F C T D (parts & S & IH)|n k t h calls F C T D (parts & S & IH)].
  2-4: destruct (descent_instance _ _ _ _ D) as (_ & K & _).
  2: { exists (parts ++ [ends (n - 2 * k) n]). split; [apply with_a_row; trivial; lia|]. intros later.
       cbn [rev]. rewrite <- app_assoc, IH, map_app. cbn [app py_pi_solve'loop Call_case Call_n Call_k Call_t literal_beq].
       now rewrite (reduce_s_runs n k t (proj1 F) C). }
  1: destruct (join_m n k t [] I M) as (sets & E & U & -> & Solves).
  2: destruct (join_ge n k t h parts F C T ltac:(lia) S) as (sets & E & U & -> & Solves).
  3: destruct (join_go n k t h parts F C T ltac:(lia) S) as (sets & E & U & -> & Solves).
  all: exists [U]; split; [now apply solves_alone|]; intros later; cbn [rev]; rewrite <- app_assoc, ?IH.
  all: cbn [app py_pi_solve'loop Call_case literal_beq]; now rewrite E.
Qed.

Theorem figure_3_mended : Paper.figure_3_mended.
Proof.
  intros n k t I. destruct (descents descent (fun _ _ _ _ D => D) n k t I) as (calls & E & D).
  destruct (ascent (fuel_for n) n k t _ _ _ _ D) as (parts & Solves & Loop). specialize (Loop []). rewrite app_nil_r in Loop.
  pose proof I as (? & ? & ? & ?). exists (listed k (union parts)). split; [|apply solves_partition; trivial; lia].
  apply yields_equal. unfold py_pi_solve. rewrite E. cbn [bind]. rewrite Loop. cbn [py_pi_solve'loop]. rewrite united_runs. now execute.
Qed.
