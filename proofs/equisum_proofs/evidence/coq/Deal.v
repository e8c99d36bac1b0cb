(* The rounds and the meander above them. *)
From Evidence Require Export Lookups.

Lemma dealt_plan_answers :
  forall n k, 1 <= k <= n -> (k | n) -> exists owner,
    answers (py_dealt_plan n k) n k owner /\ splits n k owner /\
    forall j, 0 <= j < k -> size (subset n owner j) = n / k /\
      (n = k /\ sum (subset n owner j) = j + 1 \/ n <> k /\
       Z.abs (2 * sum (subset n owner j) - n / k * (n + 1)) <= 1).
Proof.
  intros n k K [s ->]. rewrite Z.div_mul by lia. assert (S : 1 <= s) by nia.
  destruct (plan_answers (py_dealt_plan (s * k) k) (s * k) k (k - 1) (fun plan =>
              Forall (fun l => 1 <= base (Layer_band l)) plan /\ forall j, 0 <= j < k ->
              over (fun l => places l j) plan = s /\
              (s = 1 /\ over (fun l => share l j) plan = 2 * (j + 1) \/
               s <> 1 /\ Z.abs (over (fun l => share l j) plan - s * (s * k + 1)) <= 1)))
    as (plan & owner & [Bases Shares] & ? & Splits & Sums); [|lia|].
  - assert (Meander : forall b j, Band_width b = 2 * k -> 0 <= j < k ->
              let l := mk_Layer W_meander b (mk_IndexMap 0 1) (k - 1) in columns l (j + 1) - columns l j = 2)
      by (intros; open_layers; subst l; expose; cases; lia).
    assert (exists h, s = 1 \/ s = 2 * h + 2 /\ 0 <= h \/ s = 2 * h + 3 /\ 0 <= h) as [h Size]
      by (exists (s / 2 - 1); lia).
    do 3 step. assert (q = s) as -> by (apply (one_quotient k q r s 0); lia). clear H H0.
    destruct Size as [->|[[-> ?]|[-> ?]]]; cases; execute; cbn [app covers over];
      try (replace (_ / 2) with (h + 1) by lia); try (replace (_ / 2) with h by lia);
      (split; [open_layers; lia|]); (split; [repeat constructor; unfold base; expose; lia|]);
      intros j J; unfold share, places, is_meander, base; expose; rewrite ?Meander by (expose; lia);
      clear Meander; cases; try lia; replace h with 0 by lia; lia.
  - exists owner. split; [|split]; [trivial | apply Splits; lia |]. intros j J.
    destruct (Sums j J) as [Sum ->]; trivial. destruct (Shares j J) as [Size Share]. split; trivial.
    assert (s = 1 <-> s * k = k) by (clear - K S; nia). lia.
Qed.
