(* The diagonals for k and r weigh as much as 0..k - 1 in the rows and the columns, and 1..r in s. *)
From Evidence Require Export Gaps.

Section Weight.
Variables R C F : Z -> Z.
Hypothesis NoZero : F 2 = F 0.
Notation amount_to := (amount_to R C F).

(* Of rows and columns 0..k - 1, and of s in a..b - 1. *)
Definition block (k a b : Z) : Z := R k - R 0 + C k - C 0 + F b + F (b + 1) - F a - F (a + 1).

Ltac cancel := name_values R by_ring; name_values C by_ring; name_values F by_ring; lia.
Ltac in_values := unfold weigh, sum, block; cbn [app map fold_right worth gap_worth stretch negb Z.eqb Pos.eqb].
Ltac each_diagonal := cbn [app]; repeat apply Forall_cons; trivial; cbn [is_diagonal]; lia.
(* For a list that is written out, and then one of which H speaks. *)
Ltac followed_by H :=
  eapply amount_app; [split; [each_diagonal | reflexivity] | eapply amount_same; [exact H | in_values; clear; cancel]].

Lemma two_reversals_take d k b s a a' : 0 <= b -> 0 <= s + a - 1 -> 0 <= s + a' ->
  d <= b <= d + 1 -> d <= b - a <= d + 1 -> d <= b - a' <= d + 1 ->
  exists l rest, py_two_reversals k b s a a' = (l, rest) /\ rest = k - (2 * s + a + a' + 2 * b - 1) /\
    forall low, amount_to d (block k low (s + 2 * b) - block rest low s) l.
Proof.
  intros. do 2 eexists. expose. split; [reflexivity|]. split; [lia|]. split; [each_diagonal | in_values; clear; cancel].
Qed.

(* The balls have left the first places, and used all below `free`. 2b long throws are to come. *)
Definition long_worth (b front width free k s : Z) : Z :=
  R (b - front) - R 0 + R (b + width) - R (b + width - front) + R k - R free + C k - C (free - b) +
  F (s + 2 * b) + F (s + 2 * b + 1) - F s - F (s + 1).

Definition is_opened (b front width free k short raised : Z) : Prop :=
  1 <= b /\ 0 <= front <= b /\ 2 * front - 1 <= width <= 2 * front + 1 /\ 1 <= width /\ 0 <= raised <= 2 * b /\
  1 <= short /\ width <= short + 1 /\ free <= b + short + Z.min front 1 /\
  b * k = front * width + b * (2 * short + 2 * b - 1) + raised.

Lemma narrow_runs fuel b front width free k short raised least y z s : is_opened b front width free k short raised ->
  0 <= least <= 1 -> width <= b -> (Z.to_nat b < fuel)%nat -> y = 1 - b - width -> z = k - b -> s = least + short ->
  yields (py_past_a_narrow_gap fuel (mk_Gap b front width y z s raised) least free)
    (amount_to (b + least - 1) (long_worth b front width free k s)).
Proof.
  intros (? & ? & ? & ? & ? & ? & ? & ? & E) ? ? ? -> -> ->. unfold py_past_a_narrow_gap, long_worth. expose.
  assert (Room : forall a, 0 <= raised - a * b -> free <= k - (short + a + b - 1)).
  { intros. assert (front = 0 \/ 1 <= front) as [-> | ?] by lia; [nia|]. assert (1 <= front * width) by nia. nia. }
  pose proof (Room 0). pose proof (Room 1). clear Room.
  cases; apply yields_bind; (eapply yields_weaken; [apply (closed_runs R C F); cbn [can_close Gap_size]; lia|]);
    intros l L; apply yields_some; followed_by L.
Qed.

Lemma wide_runs fuel b front width free k short raised least y z s : is_opened b front width free k short raised ->
  0 <= least <= 1 -> b < width -> (Z.to_nat b < fuel)%nat -> y = 1 - b - width -> z = k - b -> s = least + short ->
  yields (py_past_a_wide_gap fuel (mk_Gap b front width y z s raised) least free)
    (amount_to (b + least - 1) (long_worth b front width free k s)).
Proof.
  intros (? & ? & ? & ? & ? & ? & ? & ? & E) ? ? ? -> -> ->. unfold py_past_a_wide_gap, long_worth. expose.
  assert (Room : forall a, 0 <= raised - a * b -> short + a + b + front + width <= k).
  { intros. assert (b * front < front * width) by nia. assert (2 * short + 2 * b - 1 + a + front < k) by nia. lia. }
  pose proof (Room 0). pose proof (Room 1). clear Room.
  cases; apply yields_bind; (eapply yields_weaken; [apply (closed_runs R C F); cbn [can_close Gap_size]; lia|]);
    intros l L; apply yields_some; followed_by L.
Qed.

Local Opaque py_past_a_narrow_gap py_past_a_wide_gap.

(* `count` throws, of which `raised` go further, move b balls by k places each. *)
Definition can_juggle (k b count raised : Z) : Prop :=
  1 <= b /\ 0 <= raised <= count /\ 2 * b * k = count * (count - 1) + 2 * raised.

Lemma last_throws_run fuel k b least short raised : can_juggle k b (short + 2 * b) raised -> 1 <= short <= 2 * b ->
  0 <= least <= 1 -> (Z.to_nat b < fuel)%nat ->
  yields (py_last_throws fuel k b least short raised) (amount_to (b + least - 1) (block k least (least + short + 2 * b))).
Proof.
  intros (? & ? & E) ? ? ?. unfold py_last_throws. expose.
  match goal with |- context [if ?c then 1 else 0] => destruct c eqn:Lift end;
    match goal with |- context [?longest / 2] =>
      assert (exists f, longest / 2 = f /\ (longest = 2 * f \/ longest = 2 * f + 1)) as (f & -> & Parity) by (exists (longest / 2); lia) end;
    (assert (short = 2 * f \/ short = 2 * f + 1 \/ short = 2 * f + 2) as [-> | [-> | ->]] by lia); try (exfalso; lia);
    cases; apply yields_bind.
  all: eapply yields_weaken;
    [match goal with |- context [mk_Gap _ _ _ _ _ (_ + ?short) _] =>
       first [eapply (narrow_runs _ _ _ _ _ k short) | eapply (wide_runs _ _ _ _ _ k short)] end; unfold is_opened; lia|].
  all: intros l L; apply yields_some.
  all: eapply amount_app; [split; [each_diagonal | reflexivity] | eapply amount_same; [exact L | unfold long_worth; in_values]].
  all: assert (least = 0 \/ least = 1) as [-> | ->] by lia; generalize NoZero; clear; cancel.
Qed.

Local Opaque py_last_throws.

Lemma juggled_loop fuel : forall k b least count raised before, can_juggle k b count raised -> 0 <= least <= 1 ->
  (count = 0 \/ 2 * b <= count) -> (count = 2 * b -> b <= raised) -> (Z.to_nat count < fuel)%nat ->
  yields (py_juggled'loop fuel k b least count raised before)
    (fun all => exists l, all = before ++ l /\ amount_to (b + least - 1) (block k least (least + count)) l).
Proof.
  induction fuel as [|fuel IH]; [lia|]. intros k b least count raised before (B & Raised & E) Least Count Just Fuel.
  cbn [py_juggled'loop]. match goal with |- yields (if ?b then _ else _) _ => destruct b eqn:Many end.
  - assert (count = 2 * b -> raised = b \/ raised = 2 * b).
    { intros ->. assert (k = 2 * b \/ k = 2 * b + 1) as [-> | ->] by nia; lia. }
    cbv zeta. cbn [fst snd].
    match goal with |- context [py_two_reversals ?k ?b ?s ?a ?a'] =>
      destruct (two_reversals_take (b + least - 1) k b s a a') as (l & rest & -> & Rest & Taken); try (cases; lia) end.
    cbn [fst snd]. eapply yields_weaken; [apply IH; unfold can_juggle; try (subst rest; cases; lia)|].
    intros all (m & -> & M). exists (l ++ m). split; [symmetry; apply app_assoc|].
    eapply amount_app; [apply (Taken least) | eapply amount_same; [exact M | unfold block; clear; cancel]].
  - clear IH. cases.
    + apply yields_some. exists []. rewrite app_nil_r. repeat split; trivial.
      assert (count = 0) as -> by lia. assert (k = 0) as -> by nia. in_values. cancel.
    + apply yields_bind. eapply yields_weaken; [apply last_throws_run; unfold can_juggle; lia|]. intros l L.
      apply yields_some. exists l. split; trivial. eapply amount_same; [exact L | unfold block; clear; cancel].
Qed.

Lemma juggled_runs fuel k b least count raised d r : can_juggle k b count raised -> 0 <= least <= 1 ->
  2 * b <= count -> (count = 2 * b -> b <= raised) -> (Z.to_nat count < fuel)%nat -> d = b + least - 1 -> r + 1 = least + count ->
  yields (py_juggled fuel k b least count raised) (amount_to d (block k 1 (r + 1))).
Proof.
  intros ? ? ? ? ? -> ->. eapply yields_weaken; [apply juggled_loop; auto|]. intros all (l & -> & L).
  eapply amount_same; [exact L|]. unfold block. assert (least = 0 \/ least = 1) as [-> | ->] by lia; generalize NoZero; clear; cancel.
Qed.

Local Opaque py_juggled.

Definition is_problem (k r d : Z) : Prop := 0 <= r < k /\ 0 <= d /\ 0 <= r * (r + 1) - 2 * d * k <= 2 * k.

Lemma triangle_of r : exists T, py_triangle r = T /\ 2 * T = r * (r + 1).
Proof.
  eexists. split; [reflexivity|]. expose.
  assert (exists h, r = 2 * h \/ r = 2 * h + 1) as [h [-> | ->]] by (exists (r / 2); lia); lia.
Qed.

Lemma one_idle_value_runs fuel k r d : is_problem k r d -> (Z.to_nat (r + 1) < fuel)%nat ->
  r * (r + 1) - 2 * d * k <= 2 * r \/ 2 * k - 2 * r <= r * (r + 1) - 2 * d * k ->
  yields (py_with_one_idle_value fuel k r d) (amount_to d (block k 1 (r + 1))).
Proof.
  intros (? & ? & ?) ? ?. unfold py_with_one_idle_value. destruct (triangle_of r) as (T & -> & ?). rewrite !bind_some. expose. cases.
  - assert (2 * (d + 1) <= r + 1) by nia. apply juggled_runs; unfold can_juggle; try lia.
    intros. assert (r = 2 * d + 1) as -> by lia. nia.
  - apply yields_some. assert (d = 0) as -> by lia.
    assert (r = 0 \/ r = 1) as [-> | ->] by nia; (split; [each_diagonal | in_values; clear; cancel]).
  - assert (2 * d <= r) by nia. apply juggled_runs; unfold can_juggle; try lia. intros ->. nia.
Qed.

Local Opaque py_with_one_idle_value.

Lemma enough_idle_places k r d larger : 0 <= r -> 0 <= d -> r < larger < k - r -> r * (r + 1) = 2 * d * k + 2 * larger ->
  4 * d + 2 <= r /\ (larger < 2 * r - 4 * d - 1 -> 1 <= d /\ 2 * r - 4 * d - 1 <= k - larger).
Proof.
  intros. assert (d * (2 * r + 2) <= d * k) by nia. split; [nia|]. intros Few. split.
  - destruct (Z.eq_dec d 0) as [-> |]; [|lia]. assert (r = 0 \/ r = 1 \/ 2 <= r) as [-> | [-> | ?]] by lia; nia.
  - apply Z.nlt_ge. intros Short. assert (d * k <= d * (2 * (2 * r - 4 * d - 2))) by nia.
    pose proof (Z.square_nonneg (r - 4 * d - 2)). lia.
Qed.

Lemma diagonals_loop fuel : forall k r d before, is_problem k r d -> (Z.to_nat (r + 2) < fuel)%nat ->
  yields (py_diagonals_for'loop fuel k r d before) (fun all => exists l, all = before ++ l /\ amount_to d (block k 1 (r + 1)) l).
Proof.
  induction fuel as [|fuel IH]; [lia|]. intros k r d before P Fuel. pose proof P as (? & ? & ?).
  cbn [py_diagonals_for'loop]. destruct (triangle_of r) as (T & -> & ?).
  match goal with |- yields (if ?b then _ else _) _ => destruct b eqn:Many end.
  - destruct (enough_idle_places k r d (T - d * k)) as [Large Enough]; try lia. cbv zeta.
    match goal with |- context [if ?c then (_, _) else _] => destruct c eqn:Which end; cbn [fst snd].
    all: match goal with |- context [py_two_reversals ?k ?b ?s ?a ?a'] =>
      destruct (two_reversals_take d k b s a a') as (l & rest & -> & Rest & Taken); try lia end.
    all: cbn [fst snd]; eapply yields_weaken; [apply IH; unfold is_problem; subst rest; lia|].
    all: intros all (m & -> & M); exists (l ++ m); (split; [symmetry; apply app_assoc|]).
    all: eapply amount_app; [apply (Taken 1) | eapply amount_same; [exact M | unfold block; clear; cancel]].
  - apply yields_bind. eapply yields_weaken; [apply one_idle_value_runs; trivial; lia|]. intros l L. apply yields_some. eauto.
Qed.

Lemma diagonals_run fuel k r : 0 <= r < k -> (Z.to_nat (r + 2) < fuel)%nat ->
  yields (py_diagonals_for fuel k r) (amount_to (r * (r + 1) / 2 / k) (block k 1 (r + 1))).
Proof.
  intros. unfold py_diagonals_for. destruct (triangle_of r) as (T & -> & E). replace (r * (r + 1) / 2) with T by lia.
  apply yields_bind, yields_quotient; [lia|]. intros d larger D L. rewrite <- (Z.div_unique T k d larger) by lia.
  eapply yields_weaken; [apply diagonals_loop; trivial; unfold is_problem; nia|]. now intros all (l & -> & ?).
Qed.
End Weight.

Global Opaque py_diagonals_for.
