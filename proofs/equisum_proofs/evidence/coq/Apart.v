(* No subset has two numbers of one tier, in each plan that near_size uses. *)
From Evidence Require Export Calls.

Local Transparent py_singles_plan py_dealt_plan py_partition_plan py_plan_of py_phase_of py_case_of.

(* `f i u` is the owner of the u-th largest number of tier i. *)
Lemma by_formula below n k plan (f : Z -> Z -> Z) : 1 <= k ->
  (forall i u, 0 <= i -> 0 <= u < k -> below < n - k * i - u -> yields (py_owner_of plan k (n - k * i - u)) (fun j => j = f i u)) ->
  (forall i u v, 0 <= u < k -> 0 <= v < k -> below < n - k * i - u -> below < n - k * i - v -> f i u = f i v -> u = v) ->
  tiers_are_apart below n k plan.
Proof.
  intros K Owner Apart x y X Y. unfold tier. intros Same.
  pose proof (Z.div_mod (n - x) k ltac:(lia)) as A. pose proof (Z.div_mod (n - y) k ltac:(lia)) as B. rewrite <- Same in B.
  generalize (Z.mod_pos_bound (n - x) k ltac:(lia)) (Z.mod_pos_bound (n - y) k ltac:(lia)) (Z.div_pos (n - x) k ltac:(lia) ltac:(lia)).
  revert A B. clear Same. generalize ((n - x) / k) ((n - x) mod k) ((n - y) mod k). intros i u v A B U V I.
  assert (x = n - k * i - u) as -> by lia. assert (y = n - k * i - v) as -> by lia.
  destruct (Owner i u I U ltac:(lia)) as (? & -> & ->), (Owner i v I V ltac:(lia)) as (? & -> & ->). intros [= E]. apply Apart in E; lia.
Qed.

Ltac look_up := unfold py_owner_of; cbn [app rev py_owner_of'loop]; execute.
Ltac in_row row :=
  match goal with _ : _ = ?b * ?q + ?r, _ : 0 <= ?r < ?b |- _ =>
    is_var q; assert (q = row) by nia; subst q end.

Definition to_and_fro (k i u : Z) : Z := if i mod 2 =? 0 then u else k - 1 - u.

Lemma meander_owner k i u top width rows last x : width = 2 * k -> last = k - 1 -> x = top - k * i - u -> 0 <= u < k ->
  yields (py_layer_owner (mk_Layer W_meander (mk_Band top width rows) (mk_IndexMap 0 1) last) x) (fun j => j = to_and_fro k i u).
Proof.
  intros -> -> -> U. unfold to_and_fro. execute.
  assert (exists h, i = 2 * h \/ i = 2 * h + 1) as (h & [-> | ->]) by (exists (i / 2); lia).
  - assert (q = rows - 1 - h) as -> by (apply (one_quotient (2 * k) q r _ (2 * k - 1 - u)); lia). cases; lia.
  - assert (q = rows - 1 - h) as -> by (apply (one_quotient (2 * k) q r _ (k - 1 - u)); lia). cases; lia.
Qed.

Ltac in_a_meander k i u :=
  unfold py_owner_of; cbn [app rev py_owner_of'loop]; expose; repeat (lazymatch goal with |- yields (if _ then _ else _) _ => step end);
  apply yields_bind; eapply yields_weaken; [apply (meander_owner k i u); lia|];
  intros ? ->; apply yields_some; unfold to_and_fro; cases; lia.

Lemma singles_apart n k : 1 <= k <= n -> 2 * k > n + 1 -> tiers_are_apart 0 n k (py_singles_plan n k).
Proof.
  intros K Many.
  apply (by_formula _ _ _ _ (fun i u => if i =? 0 then (if n - u <=? 2 * (n - k) then n - 2 * k + u else k - 1 - u) else n - k - u - 1));
    [lia | | intros i u v; cases; lia].
  intros i u I U X. assert (i = 0 \/ i = 1) as [-> | ->] by nia; expose; cases; look_up; try in_row 0; cases; lia.
Qed.

Definition in_rounds (k i u : Z) : Z :=
  if i =? 0 then u / 2 + (if u mod 2 =? 0 then 0 else k - k / 2)
  else if i =? 1 then (if u <? k - k / 2 then k - 1 - u - k / 2 else 2 * k - 1 - u - k / 2) else k - 1 - u.

Lemma dealt_apart n k : 1 <= k <= n -> (k | n) -> yields (py_dealt_plan n k) (tiers_are_apart 0 n k).
Proof.
  intros K [s ->]. assert (S : 1 <= s) by nia.
  assert (exists rows, s = 1 \/ s = 3 \/ s = 2 * rows /\ 1 <= rows \/ s = 2 * rows + 3 /\ 1 <= rows) as [rows Size]
    by (exists ((s - 3 * (s mod 2)) / 2); lia).
  do 3 step. assert (q = s) as -> by (apply (one_quotient k q r s 0); lia). clear H H0.
  destruct Size as [->|[->|[[-> ?]|[-> ?]]]]; cases; execute; try replace (_ / 2) with rows by lia.
  - apply (by_formula _ _ _ _ (fun _ u => k - 1 - u)); try lia. intros i u I U X. assert (i = 0) as -> by nia. look_up; cases; lia.
  - apply (by_formula _ _ _ _ (in_rounds k)); [lia | | intros i u v; unfold in_rounds; cases; lia].
    intros i u I U X. unfold in_rounds. assert (i = 0 \/ i = 1 \/ i = 2) as [-> | [-> | ->]] by nia; look_up; cases; lia.
  - apply (by_formula _ _ _ _ (to_and_fro k)); [lia | | intros i u v; unfold to_and_fro; cases; lia].
    intros i u I U X. assert (0 <= k * i) by nia. in_a_meander k i u.
  - apply (by_formula _ _ _ _ (fun i u => if i <? 2 * rows then to_and_fro k i u else in_rounds k (i - 2 * rows) u));
      [lia | | intros i u v U V _ _; unfold to_and_fro, in_rounds; cases; lia].
    intros i u I U X. destruct (i <? 2 * rows) eqn:?; [assert (0 <= k * i <= k * (2 * rows - 1)) by nia; in_a_meander k i u|].
    assert (0 <= k * rows) by nia. unfold in_rounds.
    assert (i = 2 * rows \/ i = 2 * rows + 1 \/ i = 2 * rows + 2) as [-> | [-> | ->]] by nia; look_up; cases; lia.
Qed.

(* For n = 2k - 1 the plan is one row, which starts at the helper 0. *)
Lemma one_row_apart n k : 1 <= k -> n + 1 = 2 * k -> yields (py_partition_plan (fuel_for n) n k n) (tiers_are_apart 0 n k).
Proof.
  intros K E. assert (n = 2 * k - 1) as -> by lia. unfold fuel_for. destruct (Z.to_nat (2 * k - 1)) as [|fuel] eqn:Fuel; [lia|]. clear Fuel.
  unfold py_partition_plan, py_plan_of. cbn [py_plan_of'loop].
  repeat (step || in_row 1 || in_row 0); try (exfalso; lia).
  all: apply (by_formula _ _ _ _ (to_and_fro k)); [lia | | intros i u v; unfold to_and_fro; cases; lia].
  all: intros i u I U X; assert (0 <= k * i) by nia; in_a_meander k i u.
Qed.

Lemma meander_keeps_the_tiers m k rows : 1 <= k -> 1 <= m -> 1 <= rows -> let n := m + 2 * k * rows in
  yields (py_meander_above m n k) (fun plan => py_is_plan plan n = Some true /\ tiers_are_apart m n k plan /\
    (forall x, 1 <= x <= n -> yields (py_owner_of plan k x) (fun j => m < x <-> 0 <= j < k)) /\
    forall j, 0 <= j < k -> yields (py_sum_of plan j) (fun s => 2 * k * s = (n - m) * (n + m + 1))).
Proof.
  intros K M Rows n. subst n. execute. in_row rows. assert (0 < k * rows) by nia. repeat apply conj.
  - unfold py_is_plan. cbn [py_is_plan'loop]. expose. f_equal. lia.
  - apply (by_formula _ _ _ _ (to_and_fro k)); [lia | | intros i u v; unfold to_and_fro; cases; lia].
    intros i u I U X. assert (0 <= k * i) by nia. in_a_meander k i u.
  - intros x X. look_up; cases; lia.
  - intros j J. unfold py_sum_of. cbn [py_sum_of'loop]. execute. cases; cbn [fst snd].
    all: repeat match goal with |- context [Z.min ?a ?b - Z.min ?c ?d] =>
           let count := constr:(Z.min a b - Z.min c d) in first [replace count with 0 by lia | replace count with 2 by lia] end.
    all: match goal with |- _ * ?s = _ => replace s with (rows * (2 * m + 2 * k * rows + 1)) by (clear; lia) end; ring.
Qed.

Local Opaque py_singles_plan py_dealt_plan py_partition_plan py_plan_of py_phase_of py_case_of.

Theorem plans_keep_the_tiers : Library.plans_keep_the_tiers.
Proof.
  intros n k same c K Made Refused Tiered. pose proof (triangle_is_exact n) as Exact.
  pose proof (Z.div_mod (n * (n + 1) / 2) k ltac:(lia)) as E.
  pose proof (Z.mod_pos_bound (n * (n + 1) / 2) k ltac:(lia)) as L.
  generalize dependent (n * (n + 1) / 2 / k). generalize dependent ((n * (n + 1) / 2) mod k). intros larger L t E.
  assert (exists s r, n = k * s + r /\ 0 <= r < k) as (s & r & Rows & R) by (exists (n / k), (n mod k); lia).
  destruct (balanced_choice_runs n k same true t larger s r ltac:(lia) ltac:(lia) E L Rows R) as (c' & Made' & Choice).
  rewrite Made in Made'. injection Made' as <-. clear Made.
  generalize dependent (n * (n + 1) / 2). intros a Exact E.
  destruct (_ || _ && _); [easy|]. subst c. cbn [Choice_kind] in *. rewrite orb_true_r in *. cbn [andb] in *.
  destruct (r =? 0) eqn:Divides.
  { edestruct plan_for_is as (_ & _ & _ & _ & ->). apply dealt_apart; [lia | exists s; lia]. }
  destruct (2 * k <? n) eqn:Few; [easy|].
  assert (n <> 2 * k) by (intro; assert (s = 2) by (apply (one_quotient k s r 2 0); lia); subst s; lia).
  destruct (Z.eq_dec (n + 1) (2 * k)) as [M|M].
  - assert (t = n) as -> by (apply (one_quotient k t larger n 0); clear - M L Exact E; nia).
    assert (larger = 0) as -> by (clear - M Exact E; nia).
    replace (2 * k <=? n + 1) with true by lia. cbn [andb Z.eqb].
    edestruct plan_for_is as (-> & _). apply one_row_apart; lia.
  - replace (2 * k <=? n + 1) with false by lia. replace (n + 1 <? 2 * k) with true by lia. cbn [andb].
    edestruct plan_for_is as (_ & _ & _ & -> & _). apply yields_some, singles_apart; lia.
Qed.
