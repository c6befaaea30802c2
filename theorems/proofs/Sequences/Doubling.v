(** Theorem 4: the accuracy of DS2-SG. *)
From HEB Require Export Library.Guesses Sequences.Stairs.

Section Doubling.
Variables theta c G beta Omega epsilon c1 : R.
Hypotheses (Htheta : 1 / 2 <= theta <= 1) (Hc : 0 < c) (HG : 0 < G) (Hbeta : 1 < beta).
Hypotheses (Hepsilon : 0 < epsilon < Omega) (Hc1 : 0 < c1).

Let M := stair_count beta Omega epsilon.
Let K := doubling_length theta c1 G beta Omega M.
Let a := doubling_size theta c1 G beta Omega M.

Lemma doubling_steps_pos n k : 0 < staged K a n k.
Proof. apply staged_pos. intros. apply stair_size_pos; auto using guess_pos; lra. Qed.

Variables (e : nat -> R) (rounds : nat).
Hypothesis Condition : beta_condition theta (G / c1) beta Omega.
Hypothesis Covers : forall k, (1 <= k)%nat -> e k <= Omega.
Hypothesis Rec : key_recursion theta c G (staged K a (rounds * M)) e.

(** A round whose guess is at most c is a run of DS-SG, from a start within Omega. *)
Lemma round_descends l m : guess c1 (S l) <= c -> (l < rounds)%nat -> (m <= M)%nat ->
  e (stage_end K (l * M + m)) <= Omega * beta ^^ (- INR m).
Proof.
  intros Right Hl. induction m as [| m IH]; intros Hm.
  { simpl. rewrite Ropp_0, power_0_r, Rmult_1_r. apply Covers, stage_end_ge_1. }
  rewrite Nat.add_succ_r, <- stage_last. set (j := (l * M + m)%nat) in *.
  assert (Stage := recursion_in_stage j Rec ltac:(nia)). assert (Hguess := guess_pos c1 Hc1 (S l)).
  replace (a (S j)) with (stair_size theta (guess c1 (S l)) G beta Omega (S m)) in Stage
    by (symmetry; now apply (in_rounds_stage M (fun l => stair_size theta (guess c1 l) G beta Omega))).
  replace (K (S j)) with (stair_length theta (guess c1 (S l)) G beta Omega (S m)) in *
    by (symmetry; now apply (in_rounds_stage M (fun l => stair_length theta (guess c1 l) G beta Omega))).
  apply (one_stair theta G beta Omega) with (kappa1 := G / c1) (e := fun i => e (calls K j + i)%nat);
    try easy; try lra.
  - split; [positive | now apply guess_kappa].
  - apply (recursion_smaller_c _ Stage Right). intros. left. apply stair_size_pos; lra.
  - rewrite stage_first. apply IH. lia.
Qed.

(** Round l ends with stage l M. From round L on, it ends as low as the last stair of DS-SG. *)
Lemma doubling_last_stair l :
  (round_count c c1 <= l <= rounds)%nat -> e (stage_end K (l * M)) <= Omega * beta ^^ (- INR M).
Proof.
  intros [Late Hl]. assert (Right := guess_right c c1 Hc Hc1 l Late).
  destruct l as [| l]; [rewrite round_count_succ in Late; lia |]. rewrite Nat.mul_succ_l.
  exact (round_descends l M Right Hl (le_n M)).
Qed.

Theorem doubling_accuracy l : (round_count c c1 <= l <= rounds)%nat -> e (stage_end K (l * M)) <= epsilon.
Proof. intros Late. apply Rle_trans with (1 := doubling_last_stair l Late), last_stair; lra. Qed.
End Doubling.
