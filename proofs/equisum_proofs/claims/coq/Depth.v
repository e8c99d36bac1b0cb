(* The family Π(24a² − 2a − 2, 12a² − 7a + 1, 24a² + 10a + 1), which runs go s^(2a−1) ge m. *)
From Equisum Require Export Cases.

Lemma no_meander n k q : 1 <= k -> 2 * k * q < n -> n + 1 < 2 * k * (q + 1) -> ~ meanders n k.
Proof. intros ? ? ? [rows [E|E]]; revert E; apply (no_multiple _ q); lia. Qed.

Lemma depth_of_the_run i : 1 <= i -> depth (6 * i + 2) 3 ((3 * i + 1) * (2 * i + 1)) (i + 1).
Proof.
  revert i. apply upwards.
  - apply (one_call_more _ _ _ W_ge py_after_ge 3 1 6); [cbn [In]; auto | ..]; try now vm_compute.
    apply last_call. now vm_compute.
  - intros i I D. set (n := 6 * (i + 1) + 2). set (t := (3 * (i + 1) + 1) * _).
    assert (Valid : instance n 3 t /\ 2 * n <= t) by (unfold instance; subst n t; nia). destruct Valid as [Valid ?].
    assert (C : case_of n 3 t = W_s).
    { pose proof (no_meander n 3 (i + 1)) as M. specialize (M ltac:(lia) ltac:(lia) ltac:(lia)).
      destruct (case_facts _ _ _ Valid) as [[]|(_ & _ & _ & [[]|[(_ & ? & _)|(_ & ? & _)]])]; tauto || lia. }
    destruct (after_s_runs _ _ _ Valid C) as (r & E & -> & _).
    eapply (one_call_more _ _ _ W_s py_after_s); [cbn [In]; auto | now rewrite case_runs, C | | exact D].
    rewrite E. do 2 f_equal; lia.
Qed.

Theorem theorem_4_1a_is_false : Statements.theorem_4_1a_is_false.
Proof.
  intros c C. set (h := 4 * c + 4). set (a := 2 ^ h * 2 ^ h).
  assert (Power : 0 <= h < 2 ^ h) by (split; [|apply Z.pow_gt_lin_r]; lia).
  assert (Big : h * h < a) by (clear - Power; nia).
  assert (Square : 64 * a * a = 2 ^ (6 + h + h + h + h)) by (rewrite !Z.pow_add_r by lia; subst a; ring).
  clearbody a. assert (A : 2 <= a /\ 2 * a <= a * a) by (assert (4 <= h) as H by lia; clearbody h; clear - Big H; assert (2 <= a) by nia; nia).
  set (n := 24 * a * a - 2 * a - 2). set (k := 12 * a * a - 7 * a + 1). set (t := 24 * a * a + 10 * a + 1).
  assert (Valid : instance n k t) by (unfold instance; subst n k t; lia).
  assert (Go : case_of n k t = W_go).
  { pose proof (no_meander n k 1) as M. specialize (M ltac:(lia) ltac:(lia) ltac:(lia)). clear Square Power.
    destruct (case_facts _ _ _ Valid) as [[]|(_ & _ & _ & [(_ & ? & _)|[(_ & _ & ? & ?)|[]]])]; tauto || lia. }
  destruct (after_go_runs _ _ _ (12 * a * a + 5 * a) Valid Go) as (r & E & -> & _); [lia|].
  exists n, k, t, (2 * a + 1 + 1). split; [trivial | split].
  - eapply (one_call_more _ _ _ W_go py_after_go);
      [cbn [In]; auto | rewrite case_runs, Go; trivial; lia | | apply depth_of_the_run; lia].
    rewrite E. do 2 f_equal; lia.
  - replace (n / (2 * k)) with 1 by (apply (Z.div_unique _ _ _ (n - 2 * k)); lia).
    assert (Log : Z.log2_up t <= 6 + h + h + h + h) by (apply Z.log2_up_le_pow2; lia).
    generalize dependent (Z.log2_up t). intros log Log. clear - Log Big C. subst h. nia.
Qed.
