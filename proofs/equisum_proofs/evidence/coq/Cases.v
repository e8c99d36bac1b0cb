(* The four cases of ΠSolve, and the instance that each leaves. *)
From Evidence Require Export Ranges.

Definition meanders (n k : Z) : Prop := exists rows, 2 * k * rows = n \/ 2 * k * rows = n + 1.

Definition case_of (n k t : Z) : literal :=
  if (n mod (2 * k) =? 0) || ((n + 1) mod (2 * k) =? 0) then W_m
  else if 2 * n <=? t then W_s else if t mod 2 =? 0 then W_ge else W_go.

Lemma case_runs n k t : 1 <= k -> py_case_of n k t = Some (case_of n k t).
Proof.
  intros. apply yields_equal. unfold case_of.
  pose proof (Z.div_mod n (2 * k)) as A. pose proof (Z.div_mod (n + 1) (2 * k)) as B.
  pose proof (Z.mod_pos_bound n (2 * k)). pose proof (Z.mod_pos_bound (n + 1) (2 * k)).
  specialize (A ltac:(lia)). specialize (B ltac:(lia)).
  generalize dependent (n mod (2 * k)). generalize dependent ((n + 1) mod (2 * k)).
  generalize (n / (2 * k)), ((n + 1) / (2 * k)). intros.
  execute; same_quotients; now cases.
Qed.

Lemma no_multiple d q a : 0 < d -> d * q < a < d * (q + 1) -> forall rows, d * rows <> a.
Proof. intros. assert (rows <= q \/ q + 1 <= rows) as [] by lia; nia. Qed.

Lemma meander_case n k t : 1 <= k -> case_of n k t = W_m <-> meanders n k.
Proof.
  intros. unfold case_of, meanders. split.
  - destruct (_ || _) eqn:E; [intros _ | now cases]. apply orb_prop in E as [].
    + exists (n / (2 * k)). lia.
    + exists ((n + 1) / (2 * k)). lia.
  - intros (rows & [<-|<-]); now rewrite (Z.mul_comm _ rows), Z.mod_mul, ?orb_true_r by lia.
Qed.

Lemma t_against_n n k t : instance n k t ->
  2 * k <= n + 1 /\ (n + 1 < t <-> 2 * k < n) /\ (2 * n <= t <-> 4 * k <= n + 1).
Proof. unfold instance. intros. repeat split; nia. Qed.

Lemma case_facts n k t : instance n k t ->
  case_of n k t = W_m /\ meanders n k \/
  ~ meanders n k /\ n + 1 < t /\ 2 * k < n /\
  (case_of n k t = W_s /\ 2 * n <= t /\ 4 * k <= n \/
   case_of n k t = W_ge /\ t < 2 * n /\ (exists h, t = 2 * h) \/
   case_of n k t = W_go /\ t < 2 * n /\ (exists h, t = 2 * h + 1)).
Proof.
  intros I. pose proof (t_against_n n k t I). pose proof (meander_case n k t) as M.
  specialize (M ltac:(unfold instance in I; lia)). unfold case_of in *.
  destruct (_ || _); [left; tauto | right].
  assert (N : ~ meanders n k) by (rewrite <- M; now cases).
  assert (2 * k <> n /\ 2 * k <> n + 1 /\ 4 * k <> n + 1)
    by (repeat split; intro; apply N; [exists 1 | exists 1 | exists 2]; lia).
  split; trivial. clear M N I. split; [lia|]. split; [lia|].
  cases; [left | right; left | right; right]; repeat split; try lia; exists (t / 2); lia.
Qed.

Lemma positive_k n k t : 1 <= n -> 0 <= t -> 2 * k * t = n * (n + 1) -> 1 <= k.
Proof. nia. Qed.

Definition is (r : Instance) (n k t : Z) : Prop := r = mk_Instance n k t /\ instance n k t.

Global Opaque py_case_of.
Ltac on_case C := repeat (execute; rewrite case_runs, C by lia); execute.

Lemma after_s_runs n k t : instance n k t -> case_of n k t = W_s ->
  yields (py_after_s n k t) (fun r => is r (n - 2 * k) k (t - 2 * (n - k) - 1)).
Proof.
  intros I C. destruct (case_facts n k t I) as [[]|(_ & ? & ? & [(_ & ? & ?)|[[]|[]]])]; try congruence.
  unfold is, instance in *. assert (n - 2 * k <= t - 2 * (n - k) - 1) by (clear C; nia).
  on_case C. split; [f_equal|]; lia.
Qed.

Lemma after_ge_runs n k t h : instance n k t -> case_of n k t = W_ge -> t = 2 * h ->
  yields (py_after_ge n k t) (fun r => is r (t - n - 1) (2 * (k - n) + t - 1) h).
Proof.
  intros I C T. destruct (case_facts n k t I) as [[]|(_ & ? & ? & [[]|[(_ & ? & _)|[]]])]; try congruence.
  unfold is, instance in *. assert (Half : t / 2 = h) by lia.
  assert (1 <= 2 * (k - n) + t - 1) by (apply (positive_k (t - n - 1) _ h); subst t; lia).
  on_case C; rewrite ?Half; [subst t; lia ..|]. split; [f_equal | subst t]; lia.
Qed.

Lemma after_go_runs n k t h : instance n k t -> case_of n k t = W_go -> t = 2 * h + 1 ->
  yields (py_after_go n k t) (fun r => is r (t - n - 1) (k - (n - h)) t).
Proof.
  intros I C T. destruct (case_facts n k t I) as [[]|(_ & ? & ? & [[]|[[]|(_ & ? & _)]])]; try congruence.
  unfold is, instance in *.
  assert (1 <= k - (n - h)) by (apply (positive_k (t - n - 1) _ t); subst t; lia).
  unfold py_after_go. replace (py_pair_count n t) with (n - h) by (expose; lia).
  on_case C; [subst t; lia ..|]. split; [f_equal | subst t]; lia.
Qed.

Global Opaque py_after_s py_after_ge py_after_go.
