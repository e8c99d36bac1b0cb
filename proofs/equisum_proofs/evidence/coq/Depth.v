(* Theorem 4.1(a): the bound that holds, and the family Π(24a² − 2a − 2, 12a² − 7a + 1,
   24a² + 10a + 1), which runs go s^(2a−1) ge m. *)
From Evidence Require Export Runs.

Lemma three_or_more n k t : takes_a_step n k t -> 3 <= k.
Proof.
  intros ((N & K & _ & Total) & M & _). assert (k = 1 \/ k = 2 \/ 3 <= k) as [->|[->|]] by lia; trivial; destruct M.
  - exists ((n + 1) / 2). clear Total. lia.
  - assert (exists q, n = 4 * q \/ n = 4 * q + 3 \/ n = 4 * q + 1 \/ n = 4 * q + 2) as [q [|[|[|]]]]
      by (exists (n / 4); clear Total; lia); [exists q | exists (q + 1) | exfalso ..]; subst n; lia.
Qed.

(* l steps s lead to a pairing, from which d calls follow. *)
Definition opens (n k depth : Z) : Prop := exists l n' t' d,
  depth = l + d /\ 0 <= l /\ 0 <= d /\ n = n' + 2 * k * l /\ 2 * k < n' < 4 * k /\ 2 * k * t' = n' * (n' + 1) /\ d * d <= 2 * t'.

Lemma root_of_t n k t depth : takes_a_step n k t -> opens n k depth ->
  depth * depth <= 2 * t /\ (2 * n <= t -> (depth + 1) * (depth + 1) <= 2 * t).
Proof.
  intros F (l & n' & t' & d & -> & L & D & E & N' & Total' & Root). pose proof (three_or_more _ _ _ F) as K.
  destruct F as (I & M & _). destruct (t_against_n _ _ _ I) as (_ & _ & Large). destruct I as (_ & _ & _ & Total).
  assert (l = 0 \/ 1 <= l) as [->|] by lia.
  - assert (n = n') as -> by lia. assert (t = t') as -> by (apply (Z.mul_reg_l _ _ (2 * k)); lia).
    assert (4 * k <> n' + 1) by (intro; apply M; exists 2; lia). lia.
  - clear M Large. assert (Rows : 2 * k * (l + 1) <= n) by lia. assert (2 * k <= 2 * k * l) by (clear - K H; nia).
    assert (Fall : 0 <= n' /\ 3 * (n' + 1) <= 2 * (n + 1) /\ 3 * n' <= 2 * n) by lia.
    assert (9 * (n' * (n' + 1)) <= 4 * (n * (n + 1))) by (clear - Fall; nia).
    assert (9 * t' <= 4 * t) by (apply (Z.mul_le_mono_pos_l _ _ (2 * k)); lia).
    assert (2 * k * (l + 1) * (2 * k * (l + 1)) <= n * (n + 1)) by (apply Z.mul_le_mono_nonneg; lia).
    assert (2 * k * ((l + 1) * (l + 1)) <= t) by (apply (Z.mul_le_mono_pos_l _ _ (2 * k)); lia).
    assert (6 * ((l + 1) * (l + 1)) <= t) by (clear - H4 K; pose proof (Z.square_nonneg (l + 1)); nia).
    pose proof (Z.square_nonneg (5 * (l + 1) - 2 * d)). clear - L D Root H2 H5 H6. pose proof (Z.square_nonneg d). lia.
Qed.

Lemma opening n k t calls : descent n k t calls -> meanders n k /\ size calls = 1 \/ takes_a_step n k t /\ opens n k (size calls).
Proof.
  induction 1 as [|n k t calls F _ T D IH|n k t h calls F _ T D IH|n k t h calls F _ T D IH]; [now left | right ..];
    (split; [trivial|]); rewrite size_cons.
  { destruct IH as [[M%row_less _]|[_ (l & n' & t' & d & IH)]]; [now apply F in M|]. exists (l + 1), n', t', d. lia. }
  all: pose proof (three_or_more _ _ _ F); pose proof (size_nonneg calls); destruct F as (I & _ & ? & ?).
  all: pose proof (t_against_n _ _ _ I); destruct I as (_ & _ & _ & Total); exists 0, n, t, (1 + size calls).
  all: repeat split; try lia; destruct IH as [[_ ->]|[F Opens]]; try lia; destruct (root_of_t _ _ _ _ F Opens); clear F Opens D Total; try lia.
  generalize dependent (size calls). intros d **. assert (d <= 2 \/ 3 <= d) as [|] by lia; nia.
Qed.

Theorem theorem_4_1a_repaired : Paper.theorem_4_1a_repaired.
Proof.
  apply descents. intros n k t calls D. destruct (descent_instance _ _ _ _ D) as (N & K & _).
  destruct (opening _ _ _ _ D) as [[_ ->]|[_ (l & n' & t' & d & -> & ? & ? & ? & Small & Total & ?)]]; [exists 0, 1; lia|].
  exists l, d. assert (n' * (n' + 1) < 4 * k * (4 * k)) by (clear - Small; nia).
  assert (t' < 8 * k) by (apply (Z.mul_lt_mono_pos_l (2 * k)); lia). lia.
Qed.

Lemma not_a_meander n k q : 1 <= k -> 2 * k * q < n -> n + 1 < 2 * k * (q + 1) -> ~ meanders n k.
Proof. intros ? ? ? [rows [E|E]]; revert E; apply (no_multiple _ q); lia. Qed.

Lemma depth_of_the_run i : 1 <= i -> forall t calls, descent (6 * i + 2) 3 t calls -> size calls >= i.
Proof.
  revert i. apply (upwards 1 (fun i => forall t calls, descent (6 * i + 2) 3 t calls -> size calls >= i)).
  - intros t calls [later ->]%first_call. rewrite size_cons. pose proof (size_nonneg later). lia.
  - intros i I IH t calls D. pose proof (t_against_n _ _ _ (descent_instance _ _ _ _ D)).
    remember (6 * (i + 1) + 2) as n eqn:N. remember 3 as k eqn:K in D.
    destruct D as [n k t _ _ [rows M]|n k t calls _ _ _ D| |]; subst k; try lia.
    replace (n - 2 * 3) with (6 * i + 2) in D by lia. apply IH in D. rewrite size_cons. lia.
Qed.

Theorem theorem_4_1a_is_false : Paper.theorem_4_1a_is_false.
Proof.
  intros c C. set (h := 4 * c + 4). set (a := 2 ^ h * 2 ^ h).
  assert (Power : 0 <= h < 2 ^ h) by (split; [|apply Z.pow_gt_lin_r]; lia).
  assert (Big : h * h < a) by (clear - Power; nia).
  assert (Square : 64 * a * a = 2 ^ (6 + h + h + h + h)) by (rewrite !Z.pow_add_r by lia; subst a; ring).
  clearbody a. assert (A : 2 <= a /\ 2 * a <= a * a) by (assert (4 <= h) as H by lia; clearbody h; clear - Big H; assert (2 <= a) by nia; nia).
  set (n := 24 * a * a - 2 * a - 2). set (k := 12 * a * a - 7 * a + 1). set (t := 24 * a * a + 10 * a + 1).
  assert (Valid : instance n k t) by (unfold instance; subst n k t; lia).
  destruct (descents descent (fun _ _ _ _ D => D) n k t Valid) as (calls & E & D).
  exists n, k, t, calls. split; [trivial | split; [trivial|]]. enough (Deep : size calls >= 2 * a).
  - replace (n / (2 * k)) with 1 by (apply (Z.div_unique _ _ _ (n - 2 * k)); lia).
    assert (Log : Z.log2_up t <= 6 + h + h + h + h) by (apply Z.log2_up_le_pow2; lia).
    generalize dependent (Z.log2_up t). intros log Log. generalize dependent (size calls).
    intros d Deep. clear - Log Big C Deep. subst h. nia.
  - pose proof (not_a_meander n k 1) as M. specialize (M ltac:(lia) ltac:(lia) ltac:(lia)).
    assert (Shape : t < 2 * n /\ t = 2 * (12 * a * a + 5 * a) + 1 /\ t - n - 1 = 6 * (2 * a) + 2 /\ k - (n - (12 * a * a + 5 * a)) = 3) by lia.
    generalize dependent (12 * a * a + 5 * a). intros half Shape. destruct A as [A _]. clearbody n k t. clear - D M Shape A.
    destruct D as [| | |n k t h calls _ _ T D]; try tauto; try lia.
    replace (t - n - 1) with (6 * (2 * a) + 2) in D by lia. replace (k - (n - h)) with 3 in D by lia.
    apply depth_of_the_run in D; rewrite ?size_cons; lia.
Qed.

Theorem theorem_4_1b_copying : Paper.theorem_4_1b_copying.
Proof.
  apply descents. intros n k t calls D.
  enough (sum (map Call_n calls) <= 3 * t /\ (2 * n <= t -> sum (map Call_n calls) <= 2 * t)) by tauto.
  induction D as [n k t (? & _ & ? & _)|n k t calls ((? & ? & _) & _)|n k t h calls ((? & _) & _ & ?)|n k t h calls ((? & _) & _ & ?)];
    cbn [map Call_n]; rewrite sum_cons; [change (sum []) with 0|..]; lia.
Qed.
