(* The calls that the descent of pi_solve makes. *)
From Evidence Require Export Cases.

Definition takes_a_step (n k t : Z) : Prop := instance n k t /\ ~ meanders n k /\ 2 * k < n /\ n + 1 < t.

Inductive descent : Z -> Z -> Z -> list Call -> Prop :=
| by_m n k t : instance n k t -> case_of n k t = W_m -> meanders n k -> descent n k t [mk_Call W_m n k t]
| by_s n k t calls : takes_a_step n k t -> case_of n k t = W_s -> 2 * n <= t /\ 4 * k <= n ->
    descent (n - 2 * k) k (t - 2 * (n - k) - 1) calls -> descent n k t (mk_Call W_s n k t :: calls)
| by_ge n k t h calls : takes_a_step n k t -> case_of n k t = W_ge -> t < 2 * n /\ t = 2 * h ->
    descent (t - n - 1) (2 * (k - n) + t - 1) h calls -> descent n k t (mk_Call W_ge n k t :: calls)
| by_go n k t h calls : takes_a_step n k t -> case_of n k t = W_go -> t < 2 * n /\ t = 2 * h + 1 ->
    descent (t - n - 1) (k - (n - h)) t calls -> descent n k t (mk_Call W_go n k t :: calls).

Lemma descent_loop fuel : forall n k t before, instance n k t -> (Z.to_nat n < fuel)%nat ->
  yields (py_descend'loop fuel (mk_Instance n k t) before) (fun all => exists calls, all = before ++ calls /\ descent n k t calls).
Proof.
  induction fuel as [|fuel IH]; [lia|]. intros n k t before I F. pose proof I as (N & K & _ & _).
  cbn [py_descend'loop]. expose. step. rewrite case_runs by lia.
  destruct (case_facts n k t I) as [(C & M)|(? & ? & ? & [(C & ? & ?)|[(C & ? & h & E)|(C & ? & h & E)]])];
    rewrite C; cbn [bind literal_beq].
  { destruct fuel; [lia|]. cbn [py_descend'loop]. execute. eauto using by_m. }
  1: destruct (after_s_runs n k t I C) as (r & -> & -> & I').
  2: destruct (after_ge_runs n k t h I C E) as (r & -> & -> & I').
  3: destruct (after_go_runs n k t h I C E) as (r & -> & -> & I').
  all: cbn [bind]; eapply yields_weaken; [apply IH; [exact I' | lia]|]; intros all (calls & -> & D).
  all: rewrite <- app_assoc; eexists; split; [reflexivity|]; econstructor; unfold takes_a_step; eauto.
Qed.

Lemma descents (P : Z -> Z -> Z -> list Call -> Prop) :
  (forall n k t calls, descent n k t calls -> P n k t calls) -> in_every_descent P.
Proof.
  intros H n k t I. destruct (descent_loop (fuel_for n) n k t [] I) as (all & E & calls & -> & D); [unfold fuel_for; lia|].
  exists calls. split; auto. apply yields_equal. unfold py_descend, instance in *. cbv zeta. rewrite E. now execute.
Qed.

Lemma descent_instance n k t calls : descent n k t calls -> instance n k t.
Proof. destruct 1; unfold takes_a_step in *; tauto. Qed.

Lemma first_call n k t calls : descent n k t calls -> exists later, calls = mk_Call (case_of n k t) n k t :: later.
Proof. destruct 1 as [? ? ? _ ->|? ? ? ? _ ->|? ? ? ? ? _ ->|? ? ? ? ? _ ->]; eauto. Qed.

Lemma row_less n k : meanders (n - 2 * k) k -> meanders n k.
Proof. intros [rows E]. exists (rows + 1). lia. Qed.
