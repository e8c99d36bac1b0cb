(* The rounds and the snake above them. *)
From Equisum Require Export Lookups.

Theorem balanced_same_size : Statements.balanced_same_size.
Proof.
  intros n k K [s ->]. rewrite Z.div_mul by lia. assert (S : 1 <= s) by nia.
  destruct (plan_answers (py_dealt_plan (s * k) k) (s * k) k (k - 1) (fun plan =>
              Forall (fun l => 1 <= base (Layer_band l)) plan /\ forall j, 0 <= j < k ->
              over (fun l => places l j) plan = s /\
              (s * k = k \/ Z.abs (over (fun l => share l j) plan - s * (s * k + 1)) <= 1)))
    as (plan & owner & [Bases Shares] & ? & Splits & Sums); [|lia|].
  - assert (Snake : forall b j, Band_width b = 2 * k -> 0 <= j < k ->
              let l := mk_Layer W_folded b (mk_Lift 0 1) (k - 1) in columns l (j + 1) - columns l j = 2)
      by (intros; open_layers; subst l; expose; cases; lia).
    assert (exists h, s = 1 \/ s = 2 * h + 2 /\ 0 <= h \/ s = 2 * h + 3 /\ 0 <= h) as [h Size]
      by (exists (s / 2 - 1); lia).
    do 3 step. assert (q = s) as -> by (apply (one_quotient k q r s 0); lia). clear H H0.
    destruct Size as [->|[[-> ?]|[-> ?]]]; cases; run; cbn [app tiles over];
      try (replace (_ / 2) with (h + 1) by lia); try (replace (_ / 2) with h by lia);
      (split; [open_layers; lia|]); (split; [repeat constructor; unfold base; expose; lia|]);
      intros j J; unfold share, places, is_folded, base; expose; rewrite ?Snake by (expose; lia);
      clear Snake; cases; try lia; replace h with 0 by lia; lia.
  - exists owner. split; [|split]; [trivial | apply Splits; lia |]. intros j J.
    destruct (Sums j J) as [-> ->]; auto.
Qed.

Theorem same_size : Statements.same_size.
Proof.
  intros n k t (N & K & T & Total) Divides. assert (k <= n) by (apply Z.divide_pos_le; trivial; lia).
  destruct (balanced_same_size n k) as (owner & Answers & Splits & Sums); [lia | trivial |].
  exists owner. split; [|split]; trivial. intros j J. destruct (Sums j J) as [Size Sum]. split; trivial.
  clear Sums Answers Size. destruct Divides as [s ->]. rewrite Z.div_mul in Sum by lia.
  assert (2 * t = s * (s * k + 1)) by (apply (Z.mul_reg_l _ _ k); lia).
  destruct Sum as [One|]; [|lia]. assert (s = 1) as -> by nia. assert (k = 1) as -> by lia.
  specialize (Splits 1). unfold subset. change (numbers _) with [1]. cbn [filter].
  cases. change (sum _) with 1. lia.
Qed.
