(* The loop of plan_of: what an iteration must do, and that any phase of a known shape does it. *)
From Evidence Require Export Lookups.

(* The loop ends, and adds layers for all the subproblem's numbers that give subset j half of `want j`. *)
Definition builds (subproblem : Subproblem) (want : Z -> Z) : Prop :=
  forall fuel layers, (Z.to_nat (Subproblem_n subproblem) < fuel)%nat ->
    yields (py_plan_of'loop fuel subproblem layers) (fun plan => exists lower,
      plan = lower ++ rev layers /\ covers lower 0 (Subproblem_n subproblem) (Subproblem_last subproblem) /\
      forall j, over (fun l => share l j) lower = want j).

Definition keeps_sums (subproblem : Subproblem) (want : Z -> Z) (s : Iteration) (want' : Z -> Z) : Prop :=
  let rest := Iteration_rest s in
  0 <= Subproblem_n rest < Subproblem_n subproblem /\ Subproblem_last rest <= Subproblem_last subproblem /\
  covers (rev (Iteration_layers s)) (Subproblem_n rest) (Subproblem_n subproblem) (Subproblem_last subproblem) /\
  forall j, over (fun l => share l j) (rev (Iteration_layers s)) + want' j = want j.

Lemma builds_nothing subproblem want : Subproblem_n subproblem = 0 -> (forall j, want j = 0) -> builds subproblem want.
Proof.
  intros N W [|fuel] layers F; [lia|]. cbn [py_plan_of'loop]. execute. exists []. now cbn.
Qed.

Lemma builds_same subproblem want want' : builds subproblem want -> (forall j, want j = want' j) -> builds subproblem want'.
Proof.
  intros B W fuel layers F. call (B fuel layers F). destruct H as (lower & ? & ? & ?).
  exists lower. repeat split; trivial. intros. now rewrite <- W.
Qed.

Lemma builds_by_iteration subproblem want :
  yields (py_next_iteration subproblem) (fun s => exists want', keeps_sums subproblem want s want' /\ builds (Iteration_rest s) want') ->
  builds subproblem want.
Proof.
  intros (s & E & want' & (N & Last & Covers & Shares) & B) [|fuel] layers F; [lia|].
  cbn [py_plan_of'loop]. rewrite E. do 3 step. call B; [lia|]. destruct H as (lower & -> & T & S).
  exists (lower ++ rev (Iteration_layers s)). rewrite rev_app_distr, app_assoc.
  repeat split; [eapply covers_app; eauto|]. intros j. rewrite over_app, S, <- Shares. lia.
Qed.

Lemma subproblem_induction (P : Subproblem -> Prop) :
  (forall subproblem, (forall rest, 0 <= Subproblem_n rest < Subproblem_n subproblem -> P rest) -> P subproblem) -> forall subproblem, P subproblem.
Proof.
  intros H. apply (well_founded_ind (Wf_nat.well_founded_ltof _ (fun subproblem => Z.to_nat (Subproblem_n subproblem)))).
  intros subproblem IH. apply H. intros. apply IH. unfold Wf_nat.ltof. lia.
Qed.

Lemma plan_of_answers subproblem want k made :
  builds subproblem want -> 0 <= k ->
  (forall P, yields (py_plan_of (fuel_for (Subproblem_n subproblem)) subproblem) P -> yields made P) -> exists owner,
  answers made (Subproblem_n subproblem) k owner /\ (Subproblem_last subproblem < k -> splits (Subproblem_n subproblem) k owner) /\
  forall j, 0 <= j < k -> 2 * sum (subset (Subproblem_n subproblem) owner j) = want j.
Proof.
  intros B K Made.
  destruct (plan_answers made (Subproblem_n subproblem) k (Subproblem_last subproblem)
              (fun plan => forall j, over (fun l => share l j) plan = want j))
    as (plan & owner & Shares & ? & ? & Sums); trivial.
  - apply Made. call B; [unfold fuel_for; lia|]. destruct H as (lower & -> & ?). now rewrite app_nil_r.
  - exists owner. split; [|split]; trivial. intros. rewrite <- Shares. now apply Sums.
Qed.

(* Every subset before the last draws on the k children alone, and they all want t. *)
Definition one_sum (subproblem : Subproblem) : Prop :=
  Subproblem_larger subproblem = 0 /\ is_index_map (Subproblem_index_map subproblem) /\ 0 <= Subproblem_last subproblem /\
  child (Subproblem_index_map subproblem) (Subproblem_last subproblem) <= Subproblem_k subproblem.

(* Twice what such a subproblem has yet to give to the subsets before j, and to subset j. *)
Definition due (subproblem : Subproblem) (j : Z) : Z :=
  if j <=? Subproblem_last subproblem then 2 * Subproblem_t subproblem * child (Subproblem_index_map subproblem) j else Subproblem_n subproblem * (Subproblem_n subproblem + 1).
Definition still_needed (subproblem : Subproblem) (j : Z) : Z := due subproblem (j + 1) - due subproblem j.

Definition known_shape (n k t : Z) (p : Phase) : Prop :=
  let '(mk_Phase b (mk_IndexMap offset scale) (mk_Instance n' k' t')) := p in
  let pair := base b + n in
  Band_top b = n /\ is_band b /\ Z.max (base b) 1 = n' + 1 /\ 0 <= offset /\ 0 <= k' /\
  (scale = 1 /\ offset = 0 /\ Band_width b = 2 * k /\ Band_rows b * pair + t' = t /\ k' = k \/
   Band_rows b = 1 /\ pair = t /\ k' = scale * k - offset /\
   (scale = 1 /\ Band_width b = 2 * offset /\ t' = t \/
    scale = 1 /\ offset = k /\ 2 * k <= Band_width b \/
    scale = 2 /\ Band_width b = offset /\ offset mod 2 = 1 /\ 2 * t' = t)).

Lemma shares_add_up n k t p i : known_shape n k t p -> 0 <= i <= k ->
  let b := Phase_band p in
  child (Phase_index_map p) i <= Instance_k (Phase_rest p) /\
  Z.min (2 * i) (Band_width b) * Band_rows b * (base b + Band_top b)
  + 2 * Instance_t (Phase_rest p) * child (Phase_index_map p) i = 2 * t * i.
Proof.
  destruct p as [b [offset scale] [n' k' t']]. unfold known_shape, child. expose.
  intros (-> & _ & _ & O & K & S) I. generalize dependent (base b + n). intros pair.
  intros [(-> & -> & -> & <- & ->)|(-> & -> & -> & [(-> & -> & ->)|[(-> & -> & ?)|(-> & -> & ? & <-)]])];
    (split; [lia|]);
    match goal with |- context [Z.min ?a ?b] => destruct (Z.min_spec a b) as [[? ->]|[? ->]] end;
    first [rewrite Z.max_r by lia | rewrite Z.max_l by lia]; try ring.
  all: try replace (Band_width b) with (2 * i) by lia; try replace offset with i by lia;
    try replace k with i by lia; try replace offset with (2 * i) by lia; ring.
Qed.

Lemma children_of_a_chain o s o' s' j : 0 <= o' -> 1 <= s' ->
  child (mk_IndexMap (o' + o * s') (s * s')) j = child (mk_IndexMap o' s') (child (mk_IndexMap o s) j).
Proof.
  unfold child. expose. intros. replace (j * (s * s') - (o' + o * s')) with ((j * s - o) * s' - o') by ring.
  generalize (j * s - o). intros i. destruct (Z.max_spec i 0) as [[? ->]|[? ->]]; nia.
Qed.

Lemma child_grows index_map i j : is_index_map index_map -> i <= j -> 0 <= child index_map i <= child index_map j.
Proof. intros [] ?. assert (i * IndexMap_scale index_map <= j * IndexMap_scale index_map) by nia. unfold child. lia. Qed.

Definition after (subproblem : Subproblem) (p : Phase) : Subproblem :=
  let '(mk_IndexMap o s, mk_IndexMap o' s', r) := (Subproblem_index_map subproblem, Phase_index_map p, Phase_rest p) in
  mk_Subproblem (Instance_n r) (Instance_k r) (Instance_t r) (Subproblem_larger subproblem)
         (mk_IndexMap (o' + o * s') (s * s')) (Subproblem_last subproblem).

Definition step_for (subproblem : Subproblem) (p : Phase) : Iteration :=
  mk_Iteration [mk_Layer W_meander (Phase_band p) (Subproblem_index_map subproblem) (Subproblem_last subproblem)] (after subproblem p).

Lemma phase_iteration_is subproblem p : py_phase_iteration subproblem p = step_for subproblem p.
Proof.
  destruct subproblem as [? ? ? ? [] ?], p as [? [] []]. unfold step_for, after. expose.
  repeat (lia || f_equal).
Qed.

Lemma phase_keeps_sums subproblem p : one_sum subproblem -> known_shape (Subproblem_n subproblem) (Subproblem_k subproblem) (Subproblem_t subproblem) p ->
  keeps_sums subproblem (still_needed subproblem) (step_for subproblem p) (still_needed (after subproblem p)) /\ one_sum (after subproblem p).
Proof.
  intros (Larger & Maps & Last & Reach) Shape.
  pose proof (fun i => shares_add_up _ _ _ p i Shape) as Adds.
  pose proof (fun j => child_grows _ j (Subproblem_last subproblem) Maps) as Grows.
  destruct subproblem as [n k t larger [o s] last], p as [b [o' s'] [n' k' t']].
  unfold known_shape, keeps_sums, one_sum, step_for, after in *. expose. cbn [rev app covers over].
  destruct Shape as (Top & Band & First & O & K & Shape). assert (S : 1 <= s') by lia. clear Shape.
  assert (Layer : is_layer (mk_Layer W_meander b (mk_IndexMap o s) last)) by (open_layers; tauto).
  pose proof (first_le_top _ Layer) as Order. unfold first, top in *. expose.
  split; [split; [lia|]; split; [lia|]; split; [split; [trivial | lia]|] |].
  - set (l := mk_Layer _ _ _ _) in *. set (subproblem := mk_Subproblem n _ _ _ _ _). set (rest := mk_Subproblem n' _ _ _ _ _).
    assert (Due : forall j, columns l j * Band_rows b * (base b + Band_top b) + due rest j = due subproblem j).
    { intros j. unfold columns, due, l, subproblem, rest. expose. destruct (j <=? last) eqn:J.
      - rewrite children_of_a_chain by trivial. apply Adds. specialize (Grows j). lia.
      - assert (n' = base b - 1 \/ n' = 0 /\ base b = 0) as [->|[-> B]] by (destruct Band; lia);
          [|transitivity ((base b - 1) * base b + Band_width b * Band_rows b * (base b + Band_top b));
            [rewrite B; ring|]]; unfold base; rewrite Top; ring. }
    intros j. unfold still_needed. rewrite <- !Due. unfold share, places, is_meander, l. expose. ring.
  - rewrite children_of_a_chain by trivial. specialize (Grows last).
    split; trivial. split; [|split; [trivial | apply Adds; lia]].
    revert Maps. unfold is_index_map. expose. clear - O S. nia.
Qed.

Lemma nothing_is_needed subproblem j : one_sum subproblem -> Subproblem_n subproblem = 0 -> Subproblem_t subproblem = 0 \/ Subproblem_k subproblem = 0 -> still_needed subproblem j = 0.
Proof.
  intros (_ & L & _ & Reach) N Done. enough (D : forall j, due subproblem j = 0) by (unfold still_needed; now rewrite !D).
  intros i. unfold due. rewrite N. pose proof (child_grows _ i (Subproblem_last subproblem) L). cases; trivial.
  destruct Done as [->|]; [ring|]. replace (child _ i) with 0 by lia. ring.
Qed.

Lemma still_needed_at_the_top n k t last j : 0 <= j <= last ->
  still_needed (mk_Subproblem n k t 0 (mk_IndexMap 0 1) last) j = if j <? last then 2 * t else n * (n + 1) - 2 * t * last.
Proof. intros. unfold still_needed, due, child. expose. rewrite !Z.max_l by lia. cases; try lia. replace j with last; lia. Qed.
