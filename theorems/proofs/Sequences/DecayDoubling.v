(** The remark after Theorem 5: the doubling trick frees its steps from knowing c. *)
From HEB Require Export Library.Guesses Sequences.DecayOptimal.

Section DecayDoubling.
Variables theta c G Omega epsilon c1 : R.
Hypotheses (Htheta : 1 / 2 <= theta < 1) (Hc : 0 < c) (HG : 0 < G) (HOmega : 0 < Omega).
Hypotheses (Hepsilon : 0 < epsilon) (Hc1 : 0 < c1).

Let r := theta / (1 - theta).
Let K := decay_round_length theta c1 G epsilon.
Let a := decay_round_size theta c1 G.

Lemma decay_round_long l : 2 * r * (G / guess c1 l) ^ 2 * epsilon ^^ (- (1 / r)) <= INR (S (natural (K l))).
Proof.
  replace (1 / r) with ((1 - theta) / theta) by (unfold r; field; lra).
  generalize (natural_ge (K l)). rewrite S_INR. unfold K at 1, decay_round_length. fold r.
  set (enough := 2 * r * _ * _). generalize (ceil_bounds enough). lra.
Qed.

(** In a run of n rounds, round L and each later one end within epsilon. *)
Theorem decay_doubling e n l :
  3 * Omega ^^ (1 / r) <= (G / c1) ^ 2 -> (forall k, (1 <= k)%nat -> e k <= Omega) ->
  key_recursion theta c G (staged K a n) e ->
  (round_count c c1 <= l <= n)%nat -> e (stage_end K l) <= epsilon.
Proof.
  intros Wide Covers Rec [Late Hl]. assert (Right := guess_right c c1 Hc Hc1 l Late).
  destruct l as [| j]; [rewrite round_count_succ in Late; lia |]. assert (Hguess := guess_pos c1 Hc1 (S j)).
  (* The round is a run of Theorem 5, with the guess for c. *)
  rewrite <- stage_last. eapply Rle_trans.
  - apply (optimal_large_theta_until theta (guess c1 (S j)) G Omega) with (e := fun i => e (calls K j + i)%nat);
      try lra.
    + apply Rle_trans with (1 := Wide), pow_incr. split; [nonnegative | now apply guess_kappa].
    + intros k Hk. apply Covers. lia.
    + apply (recursion_smaller_c _ (recursion_in_stage j Rec Hl) Right).
      intros. left. apply optimal_step_pos; lra || easy.
  - apply rate_below; try lra. apply decay_round_long.
Qed.

(** Each round is four times as long as the last, but for rounding down. *)
Lemma decay_rounds_calls n : INR (calls K n) <= (4 ^ n - 1) / 3 * (2 * r * (G / c1) ^ 2 * epsilon ^^ (- (1 / r))).
Proof.
  assert (Hr : 0 < r) by positive. set (first := 2 * r * _ * _). assert (Hfirst : 0 < first) by positive.
  induction n as [| n IH]; [simpl; lra |]. cbn [calls]. rewrite plus_INR, <- (tech_pow_Rmult 4).
  enough (INR (natural (K (S n))) <= 4 ^ n * first) by lra. unfold K, decay_round_length. fold r.
  replace ((1 - theta) / theta) with (1 / r) by (unfold r; field; lra).
  replace (2 * r * _ * _) with (4 ^ n * first) by (rewrite guess_succ; unfold first; compare_ln; ring).
  assert (0 < 4 ^ n * first) by positive. rewrite INR_natural_max. apply Rmax_lub; [lra |].
  unfold ceil at 2. rewrite <- minus_IZR, ceil_IZR, minus_IZR. fold (ceil (4 ^ n * first)).
  generalize (ceil_bounds (4 ^ n * first)). lra.
Qed.

Theorem decay_doubling_count :
  INR (calls K (round_count c c1)) <= 16 / 3 * 2 * r * Rmax (G / c) (G / c1) ^ 2 * epsilon ^^ (- (1 / r)).
Proof.
  apply Rle_trans with (1 := decay_rounds_calls _). assert (Hr : 0 < r) by positive.
  replace (Rmax (G / c) (G / c1)) with (G / c1 * Rmax 1 (c1 / c))
    by (rewrite <- RmaxRmult, Rmax_comm by nonnegative; f_equal; field; lra).
  assert (Hfirst : 0 <= 2 * r * (G / c1) ^ 2 * epsilon ^^ (- (1 / r))) by nonnegative.
  assert (Growth := four_to_round_count c c1 Hc Hc1). apply (Rmult_le_compat_l _ _ _ Hfirst) in Growth. lra.
Qed.
End DecayDoubling.
