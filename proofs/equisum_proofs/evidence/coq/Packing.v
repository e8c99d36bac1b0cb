(* The loop of plan_of on a subproblem with one sum that may leave numbers over. *)
From Evidence Require Export Partition.

Definition has_room (n k t : Z) : Prop :=
  0 <= n /\ (1 <= k /\ 2 * k - 1 <= t /\ 2 * k * t <= n * (n + 1) \/ k = 0 /\ t = 0).
Definition keeps_room (r : Instance) : Prop := has_room (Instance_n r) (Instance_k r) (Instance_t r).

Lemma few_sums n k t : 0 <= n <= t -> 1 <= t -> 2 * k * t <= n * (n + 1) -> 2 * k - 1 <= t.
Proof. intros. assert (n * (n + 1) <= t * (t + 1)) by nia. nia. Qed.

Lemma rows_run n k t : 1 <= n -> 1 <= k -> 2 * k * t <= n * (n + 1) -> 2 * n <= t ->
  yields (py_rows_until_pairing n k t) (fun rows => 1 <= rows /\
    has_room (n - 2 * k * rows) k (t - (2 * (n - k * rows) + 1) * rows)).
Proof.
  intros N K Room Large. assert (2 * k * (2 * n) <= 2 * k * t) by nia.
  assert (4 * k <= n + 1) by (clear Large; nia). assert (0 < (4 * k - 1) * (4 * k - 1)) by (clear - K; nia).
  execute. match goal with _ : context [(?x / 2)] |- _ => set (root := x / 2) in * end.
  assert (Root : 2 * root <= 4 * k - 1 + r <= 2 * root + 1) by lia. clearbody root.
  set (far := 2 * n - 4 * k + 1). assert (Far : r * r < far * far /\ 0 <= far) by lia.
  assert (r < far) by (clear - Far; nia).
  assert (Q : 0 <= 2 * k * q + r0 /\ 0 <= r0 < 2 * k) by lia. assert (0 <= q) by (clear - Q; nia).
  set (m := n - 2 * k * q). set (near := 2 * m - 4 * k + 1).
  assert (Near : 0 <= r < near) by lia.
  assert ((r + 1) * (r + 1) <= near * near) by (clear - Near; nia).
  set (u := t - (2 * (n - k * q) + 1) * q).
  assert (U : k * (2 * m) <= k * u) by (subst u near m; lia). assert (2 * m <= u) by (clear - U K; nia).
  split; [lia|]. split; [lia | left]. subst u m. lia.
Qed.

Lemma pairing_is n k t h : t = 2 * h \/ t = 2 * h + 1 ->
  py_pairing_phase n k t =
  let band := mk_Band n (2 * n - t + 1) 1 in let below := Z.max (t - n - 1) 0 in
  if k <=? n - h then mk_Phase band (mk_IndexMap k 1) (mk_Instance below 0 0)
  else if t =? 2 * h then mk_Phase band (mk_IndexMap (2 * (n - h) + 1) 2) (mk_Instance below (2 * (k - n + h) - 1) h)
  else mk_Phase band (mk_IndexMap (n - h) 1) (mk_Instance below (k - n + h) t).
Proof. intros. expose. cases; repeat (lia || f_equal). Qed.

Lemma pairing_keeps n k t : has_room n k t -> 1 <= k -> n <= t < 2 * n ->
  known_shape n k t (py_pairing_phase n k t) /\ keeps_room (Phase_rest (py_pairing_phase n k t)).
Proof.
  intros [N [(_ & ? & ?)|]] K T; [|lia].
  assert (exists h, t = 2 * h \/ t = 2 * h + 1) as [h H1] by (exists (t / 2); lia).
  rewrite (pairing_is n k t h H1). unfold keeps_room, has_room. cbv zeta.
  cases; unfold known_shape, is_band, base; expose; (split; [lia|]); (split; [lia|]); [now right | left ..];
    rewrite Z.max_l by lia.
  - assert (t = 2 * h) as -> by lia. pose proof (few_sums (2 * h - n - 1) (2 * (k - n + h) - 1) h). lia.
  - assert (t = 2 * h + 1) as -> by lia. lia.
Qed.

Local Opaque py_rows_until_pairing.

Theorem packing_builds subproblem : one_sum subproblem -> has_room (Subproblem_n subproblem) (Subproblem_k subproblem) (Subproblem_t subproblem) ->
  builds subproblem (still_needed subproblem).
Proof.
  induction subproblem as [subproblem IH] using subproblem_induction. intros One Room.
  assert (Next : forall p s, s = py_phase_iteration subproblem p ->
            known_shape (Subproblem_n subproblem) (Subproblem_k subproblem) (Subproblem_t subproblem) p /\ keeps_room (Phase_rest p) ->
            exists want', keeps_sums subproblem (still_needed subproblem) s want' /\ builds (Iteration_rest s) want').
  { intros p s -> [Shape Keeps]. rewrite phase_iteration_is. destruct (phase_keeps_sums subproblem p One Shape) as [Keeps_sums One'].
    eexists. split; [exact Keeps_sums|]. apply IH; [apply Keeps_sums | exact One' |].
    now destruct subproblem as [? ? ? ? [] ?], p as [? [] []]. }
  destruct subproblem as [n k t larger index_map last]. pose proof One as (Larger & Maps & Last & Reach).
  pose proof Room as [N Wants]. cbn [Subproblem_n Subproblem_k Subproblem_t Subproblem_larger Subproblem_index_map Subproblem_last] in *. subst larger.
  destruct (Z.eq_dec (2 * k * t) (n * (n + 1))) as [Total|Slack].
  { apply paper_builds; trivial. unfold instance. expose. clear - N Wants Total.
    destruct Wants as [(? & ? & _)|[-> ->]]; [right | left]; [|nia].
    assert (1 <= n) by nia. assert (n <= t) by nia. lia. }
  assert (1 <= n) by (clear - N Wants Slack; nia). apply builds_by_iteration.
  pose proof (pairing_keeps n k t Room) as Pairing. unfold py_next_iteration, py_packing_iteration.
  generalize dependent py_pairing_phase. intros pairing Pairing. execute.
  - clear Next Pairing. exists (still_needed (mk_Subproblem t k t 0 index_map last)). split.
    + unfold keeps_sums. expose. cbn [rev app covers over]. split; [lia|]. split; [lia|]. split; [open_layers; lia|].
      intros j. unfold still_needed, due. clear - Wants Heqb0 Heqb1. open_layers.
      assert (j + 1 <= last \/ j = last \/ last < j) as [|[|]] by lia; cases;
        rewrite ?(Z.max_r (_ - last) 0), ?Z.min_l by lia; lia.
    + apply IH; expose; [lia | exact One |]. clear - Wants. unfold has_room. nia.
  - call (rows_run n k t); try lia. rename a into rows. execute.
    apply (Next (mk_Phase (mk_Band n (2 * k) rows) (mk_IndexMap 0 1)
                   (mk_Instance (n - 2 * k * rows) k (t - (2 * (n - k * rows) + 1) * rows))));
      [expose; repeat (lia || f_equal)|].
    clear IH Next Pairing. split; trivial. unfold known_shape, is_band, base, has_room in *. expose. lia.
  - eapply Next; [reflexivity | apply Pairing; lia].
Qed.

Lemma packing_plan_answers :
  forall n k t, n >= 1 -> k >= 1 -> 2 * k - 1 <= t -> 2 * k * t <= n * (n + 1) ->
    py_is_packable n k t = true /\ exists owner,
      answers (py_packing_plan (fuel_for n) n k t) n k owner /\
      forall j, 0 <= j < k -> sum (subset n owner j) = t.
Proof.
  intros n k t N K Low High. split; [expose; lia|]. set (subproblem := mk_Subproblem n k t 0 (mk_IndexMap 0 1) k).
  destruct (plan_of_answers subproblem (still_needed subproblem) k (py_packing_plan (fuel_for n) n k t))
    as (owner & ? & _ & Sums); subst subproblem; expose; [|lia|hands_over|].
  - apply packing_builds; unfold one_sum, has_room; open_layers; lia.
  - exists owner. split; trivial. intros j J.
    specialize (Sums j J). rewrite still_needed_at_the_top in Sums by lia. cases; lia.
Qed.

Lemma leftovers_answer :
  forall n k t, n >= 1 -> k >= 1 -> 2 * k - 1 <= t -> 2 * k * t <= n * (n + 1) -> exists owner,
    answers (py_packing_plan (fuel_for n) n k t) n (k + 1) owner /\ splits n (k + 1) owner /\
    each_sums_to n k t owner /\ sum (subset n owner k) = n * (n + 1) / 2 - k * t.
Proof.
  intros n k t N K Low High. set (subproblem := mk_Subproblem n k t 0 (mk_IndexMap 0 1) k).
  destruct (plan_of_answers subproblem (still_needed subproblem) (k + 1) (py_packing_plan (fuel_for n) n k t))
    as (owner & ? & Splits & Sums); subst subproblem; expose; [|lia|hands_over|].
  - apply packing_builds; unfold one_sum, has_room; open_layers; lia.
  - exists owner. split; trivial. split; [apply Splits; lia|]. split.
    + intros j J. specialize (Sums j ltac:(lia)). rewrite still_needed_at_the_top in Sums by lia. cases; lia.
    + specialize (Sums k ltac:(lia)). rewrite still_needed_at_the_top in Sums by lia. cases; lia.
Qed.
