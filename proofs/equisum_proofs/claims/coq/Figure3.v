(* Figures 1 to 3 of the paper, with their two misprints mended. A result gives the set T j for
   each j from 1. Every formula is the library's, in translation; only the loops and the unions
   are written here. The audit compares this with equisum.paper.pi_solve by evaluation. *)
From Equisum Require Import Shipped.

Definition numbers (n : Z) : list Z := map Z.of_nat (seq 1 (Z.to_nat n)).
Definition both (pair : Z * Z) : list Z := [fst pair; snd pair].

Definition meander_even (n k : Z) : option (Z -> list Z) :=
  rows <- py_even_meander_rows n k ;;
  Some (fun j => flat_map (fun i => both (py_even_meander_pair k i j)) (numbers rows)).

Definition meander_odd (n k : Z) : option (Z -> list Z) :=
  rows <- py_odd_meander_rows n k ;;
  Some (fun j => filter (fun x => negb (x =? 0))
                   (flat_map (fun i => both (py_odd_meander_pair k i j)) (numbers rows))).

Fixpoint pi_solve (fuel : nat) (n k t : Z) : option (Z -> list Z) :=
  match fuel with O => None | S fuel =>
    let solve rest := pi_solve fuel (Instance_n rest) (Instance_k rest) (Instance_t rest) in
    let pairs := py_fold_pair_count n t in
    case <- py_case_of n k t ;;
    match case with
    | W_m =>
        even <- py_even_meander_applies n k ;;
        if even then meander_even n k else meander_odd n k
    | W_s =>
        rest <- py_after_s n k t ;; T <- solve rest ;;
        Some (fun j => both (py_s_pair n k j) ++ T j)
    | W_ge =>
        rest <- py_after_ge n k t ;; T <- solve rest ;;
        let half i := if i =? 0 then [t / 2] else T i in
        Some (fun j => if j <=? pairs then both (py_fold_pair n t j)
                       else half (2 * (j - pairs - 1)) ++ half (2 * (j - pairs - 1) + 1))
    | W_go =>
        rest <- py_after_go n k t ;; T <- solve rest ;;
        Some (fun j => if j <=? pairs then both (py_fold_pair n t j) else T (j - pairs))
    | _ => None
    end
  end.
