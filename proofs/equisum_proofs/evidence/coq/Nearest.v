(* The loop of plan_of on a subproblem with the two sums t + 1 and t, and the pairs and singles. *)
From Evidence Require Export Packing.

Definition two_sums (n k t larger offset : Z) : Subproblem :=
  mk_Subproblem n k t larger (mk_IndexMap offset 1) (offset + k - 1).
Definition is_nearest (n k t larger offset : Z) : Prop :=
  0 <= offset /\ 0 <= larger < k /\ 2 * k <= n + 1 /\ 2 * (k * t + larger) = n * (n + 1).
Definition wanted (k t larger offset j : Z) : Z :=
  if (offset <=? j) && (j <? offset + k) then if j <? offset + larger then 2 * (t + 1) else 2 * t else 0.

Lemma sums_against_n n k t larger offset : is_nearest n k t larger offset ->
  n <= t /\ (0 < larger -> n < t /\ (n + 1 < 4 * k -> t < 2 * n - 1)).
Proof.
  intros (_ & L & K & Total). assert (2 * k * n <= (n + 1) * n) by nia.
  assert (n <= t) by nia. split; trivial. intros. split.
  - assert (2 * k <> n + 1) by nia. assert (2 * k * (n + 1) <= n * (n + 1)) by nia. nia.
  - intros. assert (n * (n + 1) <= n * (4 * k - 1)) by nia. assert (2 * k <> n + 1) by nia. nia.
Qed.

(* The share of a band and what a subproblem owes, where the case analysis is done once and for all. *)
Lemma band_share b offset last j : 0 <= offset <= last -> 1 <= Band_width b ->
  share (mk_Layer W_meander b (mk_IndexMap offset 1) last) j =
  (if (j <? offset) || (last <? j) || (Band_width b <=? 2 * (j - offset)) then 0
   else if (j =? last) || (Band_width b =? 2 * (j - offset) + 1) then Band_width b - 2 * (j - offset) else 2)
  * Band_rows b * (base b + Band_top b).
Proof. intros. unfold share, places, is_meander. expose. do 2 f_equal. open_layers. cases; lia. Qed.

Lemma still_needed_is n k t offset scale last j : 1 <= scale ->
  still_needed (mk_Subproblem n k t 0 (mk_IndexMap offset scale) last) j =
  let before := j * scale - offset in
  if last <? j then 0
  else if j =? last then n * (n + 1) - (if before <=? 0 then 0 else 2 * t * before)
  else if before + scale <=? 0 then 0 else if before <=? 0 then 2 * t * (before + scale) else 2 * t * scale.
Proof. intros. unfold still_needed, due, child. expose. cases; rewrite ?Z.max_r by lia; rewrite ?Z.max_l by lia; rewrite ?Z.max_r by lia; lia. Qed.

(* Linear facts that pin a variable down let `ring` or `lia` finish a polynomial identity. *)
Ltac pin x y := try (replace x with y in * by lia).

Lemma closing_builds n k t larger offset h :
  is_nearest n k t larger offset -> 0 < larger -> n < t < 2 * n - 1 ->
  t = 2 * h /\ larger < n - h \/ t = 2 * h + 1 /\ k - larger < n - h ->
  let subproblem := two_sums n k t larger offset in let s := py_closing_iteration subproblem in
  exists want', keeps_sums subproblem (wanted k t larger offset) s want' /\ builds (Iteration_rest s) want'.
Proof.
  intros (O & L & K & Total) Some T Parity subproblem s. exists (still_needed (Iteration_rest s)).
  enough (keeps_sums subproblem (wanted k t larger offset) s (still_needed (Iteration_rest s)) /\ one_sum (Iteration_rest s) /\
          has_room (Subproblem_n (Iteration_rest s)) (Subproblem_k (Iteration_rest s)) (Subproblem_t (Iteration_rest s)))
    as (? & ? & ?) by auto using packing_builds.
  subst s subproblem. unfold py_closing_iteration. generalize pairing_is. generalize py_pairing_phase. intros pairing Pairing.
  unfold two_sums. expose.
  destruct Parity as [[-> Few]|[-> Few]];
    [replace ((2 * h) mod 2) with 0 by lia | replace ((2 * h + 1) mod 2) with 1 by lia]; cases;
    [rewrite (Pairing _ _ _ h) by lia | rewrite (Pairing _ _ _ (h + 1)) by lia]; clear Pairing; cases;
    unfold keeps_sums, one_sum, has_room; expose; cbn [rev app covers over].
  all: split; [split; [lia|]; split; [lia|]; split; [open_layers; lia|] | split; [open_layers; lia|]].
  all: lazymatch goal with
       | |- forall j, _ => intros j
       | |- _ /\ (_ /\ _ <= ?t /\ 2 * ?k * _ <= ?n * _ \/ _) => pose proof (few_sums n k t); lia
       end.
  all: rewrite still_needed_is, !band_share by (expose; lia); unfold wanted, share, places, is_meander, base; expose.
  all: cases; try lia; pin j (offset + k - 1); pin j (offset + larger - 1); try lia.
Qed.

Theorem nearest_builds n : forall k t larger offset, is_nearest n k t larger offset ->
  builds (two_sums n k t larger offset) (wanted k t larger offset).
Proof.
  induction n as [n IH] using (well_founded_ind (Z.lt_wf 0)). intros k t larger offset Near.
  destruct (sums_against_n _ _ _ _ _ Near) as [Big Between]. pose proof Near as (O & L & K & Total).
  destruct (Z.eq_dec larger 0) as [->|].
  { eapply builds_same; [apply paper_builds|]; unfold two_sums.
    - unfold one_sum. open_layers. lia.
    - right. unfold instance. expose. lia.
    - intros j. rewrite still_needed_is by lia. unfold wanted. expose.
      cases; pin j (offset + k - 1); pin j offset; pin k 1; lia. }
  assert (Next : forall layers rest n' k' t' larger' offset', rest = two_sums n' k' t' larger' offset' ->
            is_nearest n' k' t' larger' offset' ->
            let placed_sum := keeps_sums (two_sums n k t larger offset) (wanted k t larger offset) (mk_Iteration layers rest) in
            placed_sum (wanted k' t' larger' offset') -> exists want', placed_sum want' /\ builds rest want').
  { intros layers rest n' k' t' larger' offset' -> ? placed_sum Keeps_sums. eexists. split; [exact Keeps_sums|].
    apply IH; [apply Keeps_sums | trivial]. }
  assert (exists h, t = 2 * h \/ t = 2 * h + 1) as [h Parity] by (exists (t / 2); lia).
  pose proof (closing_builds n k t larger offset h Near) as Closing. cbv zeta in Closing.
  apply builds_by_iteration. unfold py_next_iteration, py_nearest_iteration.
  generalize dependent py_closing_iteration. intros closing Closing. clear IH Near. unfold two_sums in *. execute.
  all: try solve [apply Closing; lia]; clear Closing.
  - destruct (two_rows_fit k q r); [clear Next Between Total; lia..|].
    apply (Next _ _ (n - 2 * k * (q - 1)) k (t - (2 * (n - k * (q - 1)) + 1) * (q - 1)) larger offset);
      clear Next; [expose; repeat (lia || f_equal) | unfold is_nearest; lia |].
    unfold keeps_sums. expose. cbn [rev app covers over]. split; [lia|]. split; [lia|]. split; [open_layers; lia|].
    intros j. rewrite band_share by (expose; lia). unfold wanted, base. expose. cases; pin j (offset + k - 1); lia.
  - assert (t = 2 * h) as -> by lia.
    apply (Next _ _ (2 * h - n) (k - (n - h)) (2 * h) (larger - (n - h)) (offset + (n - h)));
      clear Next; [expose; repeat (lia || f_equal) | unfold is_nearest; lia |].
    unfold keeps_sums. expose. cbn [rev app covers over]. split; [lia|]. split; [lia|]. split; [open_layers; lia|].
    intros j. rewrite band_share by (expose; lia). unfold wanted, base. expose. cases; lia.
  - assert (t = 2 * h + 1) as -> by lia. assert (larger = k - (n - h)) as -> by lia.
    apply (Next _ _ (2 * h - n) (k - (n - h)) (2 * h + 2) 0 offset);
      clear Next; [expose; repeat (lia || f_equal) | unfold is_nearest; lia |].
    unfold keeps_sums. expose. cbn [rev app covers over]. split; [lia|]. split; [lia|]. split; [open_layers; lia|].
    intros j. rewrite band_share by (expose; lia). unfold wanted, base. expose.
    cases; try replace (_ - 2 * (j - _)) with 2 by lia; lia.
  - assert (t = 2 * h + 1) as -> by lia.
    apply (Next _ _ (2 * h - n) (k - (n - h)) (2 * h + 1) larger offset);
      clear Next; [expose; repeat (lia || f_equal) | unfold is_nearest; lia |].
    unfold keeps_sums. expose. cbn [rev app covers over]. split; [lia|]. split; [lia|]. split; [open_layers; lia|].
    intros j. rewrite band_share by (expose; lia). unfold wanted, base. expose.
    cases; try replace (_ - 2 * (j - _)) with 2 by lia; lia.
Qed.

Lemma triangle_is_exact n : 2 * (n * (n + 1) / 2) = n * (n + 1).
Proof. assert (exists h, n = 2 * h \/ n = 2 * h + 1) as [h [->| ->]] by (exists (n / 2); lia); lia. Qed.

Lemma singles_plan_answers n k : 1 <= k <= n -> 2 * k > n + 1 -> exists owner,
  answers (Some (py_singles_plan n k)) n k owner /\ splits n k owner /\
  forall j, 0 <= j < k ->
    sum (subset n owner j) = n - k + Z.max (n - k) j + 1 /\ 1 <= size (subset n owner j) <= 2.
Proof.
  intros K Many.
  destruct (plan_answers (Some (py_singles_plan n k)) n k (k - 1)
              (fun plan => Forall (fun l => 1 <= base (Layer_band l)) plan /\ forall j, 0 <= j < k ->
                 over (fun l => share l j) plan = 2 * (n - k + Z.max (n - k) j + 1) /\
                 1 <= over (fun l => places l j) plan <= 2))
    as (plan & owner & [Bases Shares] & ? & Splits & Sums); [|lia|].
  - execute. cases; cbn [covers over]; (split; [open_layers; lia|]);
      (split; [repeat constructor; unfold base; expose; lia|]); intros j J; split;
      rewrite ?band_share by (expose; lia); open_layers; cases; pin j (n - k - 1); lia.
  - exists owner. split; [|split]; [trivial | apply Splits; lia |]. intros j J.
    pose proof (Shares j J). destruct (Sums j J) as [? ->]; trivial. lia.
Qed.

Lemma nearest_plan_answers n k t larger : 2 * k <= n + 1 -> 0 <= larger < k ->
  n * (n + 1) / 2 = k * t + larger -> exists owner,
  answers (py_nearest_plan (fuel_for n) n k) n k owner /\ splits n k owner /\
  forall j, 0 <= j < k -> sum (subset n owner j) = if j <? larger then t + 1 else t.
Proof.
  intros K L E. pose proof (triangle_is_exact n) as Exact. set (a := n * (n + 1) / 2) in *.
  destruct (plan_of_answers (two_sums n k t larger 0) (wanted k t larger 0) k (py_nearest_plan (fuel_for n) n k))
    as (owner & ? & Splits & Sums); [apply nearest_builds; unfold is_nearest; lia | lia | |];
    unfold two_sums in *; expose; [subst a; hands_over|].
  exists owner. split; [|split]; [trivial | apply Splits; lia |]. intros j J.
  specialize (Sums j J). unfold wanted in *. cases; lia.
Qed.
