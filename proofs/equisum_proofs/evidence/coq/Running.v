(* Runs translated code inside a proof. What is left are facts of arithmetic, which do not depend
   on how the Python spells a formula. *)
From Equisum Require Export Shipped.

Ltac Zify.zify_post_hook ::= Z.div_mod_to_equations.

Definition yields {A} (action : option A) (P : A -> Prop) : Prop :=
  exists value, action = Some value /\ P value.

Lemma yields_some {A} (a : A) (P : A -> Prop) : P a -> yields (Some a) P.
Proof. now exists a. Qed.

Lemma yields_bind {A B} (m : option A) (f : A -> option B) P :
  yields m (fun a => yields (f a) P) -> yields (bind m f) P.
Proof. now intros (a & -> & H). Qed.

Lemma yields_weaken {A} (m : option A) (P Q : A -> Prop) :
  yields m P -> (forall a, P a -> Q a) -> yields m Q.
Proof. intros (a & E & H) W. exists a. auto. Qed.

Lemma yields_equal {A} (m : option A) a : yields m (fun b => b = a) -> m = Some a.
Proof. now intros (b & E & <-). Qed.

Lemma yields_check b (P : unit -> Prop) : b = true -> P tt -> yields (check b) P.
Proof. intros ->. apply yields_some. Qed.

Lemma yields_quotient a b (P : Z -> Prop) :
  0 < b -> (forall q r, a = b * q + r -> 0 <= r < b -> P q) -> yields (quotient a b) P.
Proof.
  intros B H. unfold quotient. destruct (b =? 0) eqn:E; [lia|].
  apply yields_some, (H _ (a mod b)); lia.
Qed.

Lemma yields_remainder a b (P : Z -> Prop) :
  0 < b -> (forall q r, a = b * q + r -> 0 <= r < b -> P r) -> yields (remainder a b) P.
Proof.
  intros B H. unfold remainder. destruct (b =? 0) eqn:E; [lia|].
  apply yields_some, (H (a / b)); lia.
Qed.

Lemma yields_root a (P : Z -> Prop) :
  0 <= a -> (forall r, 0 <= r -> r * r <= a < (r + 1) * (r + 1) -> P r) -> yields (square_root a) P.
Proof.
  intros A H. unfold square_root. destruct (a <? 0) eqn:E; [lia|].
  apply yields_some, H; [apply Z.sqrt_nonneg | apply (Z.sqrt_spec a A)].
Qed.

Lemma one_quotient b q r q' r' : b * q + r = b * q' + r' -> 0 <= r < b -> 0 <= r' < b -> q = q'.
Proof. nia. Qed.

Ltac head_of term := lazymatch term with ?f _ => head_of f | _ => term end.
Ltac split_all := repeat match goal with H : _ /\ _ |- _ => destruct H end.

(* Case analysis on each `if`, the innermost first, dropping the cases that lia rules out. *)
Ltac decide_on b :=
  lazymatch b with
  | context [if ?c then _ else _] => decide_on c
  | true => cbv iota in *
  | false => cbv iota in *
  | _ => destruct b eqn:?; try (exfalso; lia)
  end.
Ltac cases :=
  repeat (match goal with
          | |- context [if ?b then _ else _] => decide_on b
          | _ : context [if ?b then _ else _] |- _ => decide_on b
          end; expose).

(* It stops at a function that is declared Opaque, for `call` to bring in that function's lemma. *)
Ltac step :=
  lazymatch goal with
  | |- yields (Some _) _ => apply yields_some
  | |- yields (bind _ _) _ => apply yields_bind
  | |- yields (check _) _ => apply yields_check; [try lia|]
  | |- yields (quotient _ _) _ => apply yields_quotient; [try lia|intros]
  | |- yields (remainder _ _) _ => apply yields_remainder; [try lia|intros]
  | |- yields (square_root _) _ => apply yields_root; [try lia|intros]
  | |- yields (if ?b then _ else _) _ => decide_on b
  | |- yields ?action _ => let f := head_of action in progress unfold f
  end; expose.
Ltac execute := expose; repeat step.
Tactic Notation "call" uconstr(lemma) :=
  eapply yields_weaken; [apply lemma | cbv beta; intros; split_all; expose].

(* Makes equal the quotients of one division, however each was spelled. *)
Ltac same_quotients :=
  repeat match goal with
         | _ : _ = ?b * ?q + ?r, _ : _ = ?b' * ?q' + ?r' |- _ =>
             is_var q; is_var q'; tryif constr_eq q q' then fail else
             (assert (q = q') by (apply (one_quotient b q r q' r'); lia); subst q)
         end.
