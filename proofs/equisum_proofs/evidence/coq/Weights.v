(* Sums by antiderivatives: the weight of a stretch of numbers is then a difference of two terms. *)
From Evidence Require Export Meaning.

Lemma telescope (P f : Z -> Z) a b : a <= b ->
  (forall x, a <= x < b -> f x = P (x + 1) - P x) -> total f (range a b) = P b - P a.
Proof.
  intros A. pattern b. apply (upwards a); trivial.
  - intros _. rewrite range_nil, total_nil; lia.
  - intros c C IH H. rewrite total_last, IH, H; auto with zarith.
Qed.

Lemma antiderivative (g : Z -> Z) : exists G, forall x, g x = G (x + 1) - G x.
Proof.
  exists (fun x => total g (range 0 x) - total g (range x 0)). intros x. destruct (Z.le_gt_cases 0 x).
  - rewrite total_last, (range_nil (x + 1)), (range_nil x) by lia. lia.
  - rewrite (range_cons x), total_cons, (range_nil 0 x), (range_nil 0 (x + 1)) by lia. lia.
Qed.

Lemma antiderivative_by_twos (g : Z -> Z) : exists F, forall x, g x = F (x + 2) - F x.
Proof.
  destruct (antiderivative (fun i => g (2 * i))) as [E Even], (antiderivative (fun i => g (2 * i + 1))) as [O Odd].
  exists (fun x => if x mod 2 =? 0 then E (x / 2) else O (x / 2)). intros x.
  replace ((x + 2) / 2) with (x / 2 + 1) by lia. cases; [rewrite <- Even | rewrite <- Odd]; f_equal; lia.
Qed.

(* Gives one name to the values of f whose arguments are equal, so that lia can cancel them. *)
Ltac name_values f equal :=
  repeat match goal with
         | |- context [f ?a] =>
             let v := fresh "v" in set (v := f a);
             repeat match goal with |- context [f ?b] => replace (f b) with v by (apply (f_equal f); equal) end;
             clearbody v
         end.

Ltac by_ring := ring.

Definition weigh {A} (w : A -> Z) (l : list A) : Z := sum (map w l).

Lemma weigh_cons {A} (w : A -> Z) x l : weigh w (x :: l) = w x + weigh w l.
Proof. reflexivity. Qed.

Lemma weigh_app {A} (w : A -> Z) l m : weigh w (l ++ m) = weigh w l + weigh w m.
Proof. unfold weigh. now rewrite map_app, sum_app. Qed.

Lemma weigh_nothing {A} (w : A -> Z) l : (forall x, 0 <= w x) ->
  0 <= weigh w l /\ (weigh w l <= 0 -> Forall (fun x => w x = 0) l).
Proof.
  intros W. induction l as [|x l [Sum Each]]; [now split|]. rewrite weigh_cons. specialize (W x).
  split; [lia|]. constructor; [lia | apply Each; lia].
Qed.

Definition outside (a b x : Z) : Z := if (a <=? x) && (x <? b) then 0 else 1.

Lemma none_outside a b : total (outside a b) (range a b) = 0.
Proof. rewrite (total_same (fun _ => 0)), total_const; [lia|]. intros. unfold outside. now cases. Qed.

Lemma gather_items {A B} (f : A -> B) items iteration :
  (forall x, In x items -> yields (iteration x) (fun l => l = [f x])) -> gather items iteration = Some (map f items).
Proof. intros H. rewrite (gather_lists (fun x => [f x])) by trivial. reflexivity. Qed.
