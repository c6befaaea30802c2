(** The two counts of Theorem 4. They hold with the leading factor 16/3, and fail with the printed 4/3. *)
From HEB Require Export Library.Guesses Sequences.Stairs.

Section DoublingCount.
Variables theta c G beta Omega epsilon c1 : R.

Let gamma := 1 / (2 * theta).
Let r := theta / (1 - theta).
Let kappa_1 := G / c1.
Let kappa_bar := Rmax (G / c) kappa_1.
Let rho := kappa_bar / kappa_1.
Let N := depth beta Omega epsilon.
Let M := stair_count beta Omega epsilon.
Let L := round_count c c1.
Let A := theta * beta ^^ (3 * gamma - 1) * ln (2 * beta) / (beta ^^ (1 / r) - 1).

(** The calls in L rounds, and the two bounds with a given leading factor. *)
Definition doubling_calls : R := INR (calls (doubling_length theta c1 G beta Omega M) (L * M)).

Definition sharp_bound (factor : R) : R :=
  factor * (sqrt beta * kappa_bar ^ 2 * ln (2 * beta) + rho ^ 2 + log2 rho + 1) * (N + 1).

Definition holder_bound (factor : R) : R :=
  factor * A * kappa_bar ^ 2 * epsilon ^^ (- (1 / r)) + (4 / 3 * rho ^ 2 + log2 rho + 2) * (N + 1).

Hypotheses (Htheta : 1 / 2 <= theta <= 1) (Hc : 0 < c) (HG : 0 < G) (Hbeta : 1 < beta).
Hypotheses (Hepsilon : 0 < epsilon < Omega) (Hc1 : 0 < c1).

Let work := sum (stair_work theta beta Omega) M.

Lemma rho_eq : rho = Rmax 1 (c1 / c).
Proof.
  unfold rho, Rdiv at 1, kappa_bar. rewrite Rmult_comm, <- RmaxRmult, Rmax_comm by nonnegative.
  unfold kappa_1. f_equal; field; lra.
Qed.

(** Each round is four times as long as the last, but for rounding up. *)
Lemma rounds_calls n :
  (4 ^ n - 1) / 3 * kappa_1 ^ 2 * work <= INR (calls (doubling_length theta c1 G beta Omega M) (n * M))
  <= (4 ^ n - 1) / 3 * kappa_1 ^ 2 * work + INR n * INR M.
Proof.
  unfold doubling_length. rewrite calls_in_rounds. induction n as [| n IH]; [simpl; lra |]. cbn [sum].
  assert (Round := stairs_calls theta G beta Omega Htheta Hbeta ltac:(lra) (guess c1 (S n)) M). fold work in Round.
  replace ((G / guess c1 (S n)) ^ 2) with (4 ^ n * kappa_1 ^ 2) in Round.
  - rewrite S_INR, <- (tech_pow_Rmult 4). lra.
  - rewrite guess_succ. unfold kappa_1. compare_ln. ring.
Qed.

Lemma doubling_calls_by_work : doubling_calls <= 16 / 3 * kappa_bar ^ 2 * work + INR L * INR M.
Proof.
  apply Rle_trans with (1 := proj2 (rounds_calls L)). assert (Hkappa : 0 < kappa_1) by positive.
  assert (Hwork : 0 <= work) by (apply sum_nonneg; intros; left; apply stair_work_pos; lra).
  assert (Growth := four_to_round_count c c1 Hc Hc1). rewrite <- rho_eq in Growth. fold L in Growth.
  scale Growth (kappa_1 ^ 2 * work). assert (0 <= kappa_1 ^ 2 * work) by nonnegative.
  replace kappa_bar with (rho * kappa_1) in * by (unfold rho; field; lra). lra.
Qed.

Lemma doubling_calls_le W : work <= W -> doubling_calls <= 16 / 3 * kappa_bar ^ 2 * W + (log2 rho + 2) * (N + 1).
Proof.
  intros HW. apply Rle_trans with (1 := doubling_calls_by_work), Rplus_le_compat.
  - scale HW (kappa_bar ^ 2). lra.
  - apply Rmult_le_compat; try apply pos_INR;
      [rewrite rho_eq; now apply round_count_le | apply stair_count_bounds; lra].
Qed.

Theorem doubling_count_sharp_corrected : theta = 1 -> doubling_calls <= sharp_bound (16 / 3).
Proof.
  intros One. eapply Rle_trans; [apply doubling_calls_le, work_sharp; lra |]. fold N.
  assert (HN : 0 < N) by (apply depth_pos; lra). assert (Hlog := log2_rho_nonneg c c1). rewrite <- rho_eq in Hlog.
  assert (0 <= (rho ^ 2 + log2 rho) * (N + 1)) by nonnegative. assert (0 <= rho ^ 2 * (N + 1)) by nonnegative.
  unfold sharp_bound. lra.
Qed.

Theorem doubling_count_holder_corrected : theta < 1 -> doubling_calls <= holder_bound (16 / 3).
Proof.
  intros Below. eapply Rle_trans; [apply doubling_calls_le, work_holder; lra |]. fold gamma r A.
  assert (HN : 0 < N) by (apply depth_pos; lra). assert (0 <= rho ^ 2 * (N + 1)) by nonnegative.
  unfold holder_bound. lra.
Qed.
End DoublingCount.

(** * The printed counts fail *)

(** The ceiling of a logarithm, read off from two powers of its base. *)
Lemma logarithm_between base x n : 1 < base -> base ^ n < x <= base ^ S n -> INR n < ln x / ln base <= INR n + 1.
Proof.
  intros Hbase [Above Below]. assert (Hpow : 0 < base ^ n) by positive. assert (Hln := ln_pos base Hbase).
  apply ln_increasing in Above as Strict; [| easy]. rewrite ln_pow in Strict by lra.
  take_ln Below. rewrite S_INR in Below.
  assert (ln x / ln base * ln base = ln x) by (field; lra). nra.
Qed.

Lemma natural_logarithm base x n : 1 < base -> base ^ n < x <= base ^ S n -> natural (ln x / ln base) = S n.
Proof. intros Hbase Hx. apply natural_eq. rewrite S_INR. generalize (logarithm_between base x n Hbase Hx). lra. Qed.

Lemma ln_8_above_1 : 1 < ln (2 * 4).
Proof. expand_ln. generalize ln_lt_2. lra. Qed.

(** Part 1, for max(x, -9x) on [-1, 1]: theta = 1, c = 1, G = 9, beta = 4, Omega = 4, epsilon = 1e-6 and c_1 = 4.5. *)
Lemma sharp_example_condition : beta_condition 1 (9 / (9 / 2)) 4 4.
Proof. split; lra. Qed.

Theorem doubling_count_sharp_printed_fails :
  sharp_bound 1 9 4 4 (1 / 1000000) (9 / 2) (4 / 3) < doubling_calls 1 1 9 4 4 (1 / 1000000) (9 / 2).
Proof.
  eapply Rlt_le_trans; [| apply rounds_calls; lra].
  (* L = 4 rounds of M = 11 stairs. *)
  assert (L : round_count 1 (9 / 2) = 4%nat) by (rewrite round_count_succ; f_equal; apply natural_logarithm; lra).
  assert (M : stair_count 4 4 (1 / 1000000) = 11%nat) by (apply natural_logarithm; lra).
  assert (N := logarithm_between 4 (4 / (1 / 1000000)) 10 ltac:(lra) ltac:(lra)).
  assert (Log := logarithm_between 2 (9 / 1 / (9 / (9 / 2))) 2 ltac:(lra) ltac:(lra)).
  rewrite L, M. cbn [sum]. rewrite !stair_work_sharp by lra. unfold sharp_bound, depth, log2. rewrite Rmax_left by lra.
  replace (sqrt 4) with 2 by (symmetry; apply sqrt_lem_1; lra). simpl INR in *. generalize ln_8_above_1. nra.
Qed.

(** Part 2, for x^2 on [-1, 1]: theta = 1/2, c = 1, G = 2, beta = 4, Omega = 4, epsilon = 0.05 and c_1 = 1.25. *)
Lemma holder_example_condition : beta_condition (1 / 2) (2 / (5 / 4)) 4 4.
Proof.
  split; [lra |]. intros _. replace (1 / 2 / (1 - 1 / 2)) with 1 by field.
  replace (- 2 * (1 / 2)) with (- (1)) by lra. replace (- 4 * (1 / 2)) with (- (2)) by lra.
  replace (2 - 2 * (1 / 2)) with 1 by lra. rewrite !power_opp, !power_1_r, power_2 by lra. split; field_simplify; lra.
Qed.

Lemma holder_example_work m : stair_work (1 / 2) 4 4 (S m) = ln (2 * 4) / 2 * 4 ^ m.
Proof.
  unfold stair_work. replace ((1 - 1 / 2) / (1 / 2)) with 1 by field. replace (1 / (2 * (1 / 2))) with 1 by field.
  rewrite INR_pred, Rmult_1_r, power_opp, power_1_r, power_INR; lra.
Qed.

Theorem doubling_count_holder_printed_fails :
  holder_bound (1 / 2) 1 2 4 4 (1 / 20) (5 / 4) (4 / 3) < doubling_calls (1 / 2) 1 2 4 4 (1 / 20) (5 / 4).
Proof.
  eapply Rlt_le_trans; [| apply rounds_calls; lra].
  (* L = 2 rounds of M = 4 stairs. *)
  assert (L : round_count 1 (5 / 4) = 2%nat) by (rewrite round_count_succ; f_equal; apply natural_logarithm; lra).
  assert (M : stair_count 4 4 (1 / 20) = 4%nat) by (apply natural_logarithm; lra).
  assert (N := logarithm_between 4 (4 / (1 / 20)) 3 ltac:(lra) ltac:(lra)).
  assert (Log := logarithm_between 2 (2 / 1 / (2 / (5 / 4))) 0 ltac:(lra) ltac:(lra)).
  rewrite L, M. cbn [sum]. rewrite !holder_example_work. unfold holder_bound, depth, log2. rewrite Rmax_left by lra.
  replace (1 / (1 / 2 / (1 - 1 / 2))) with 1 by field. replace (3 * (1 / (2 * (1 / 2))) - 1) with 2 by field.
  rewrite power_opp, !power_1_r, power_2 by lra. simpl INR in *. generalize ln_8_above_1. nra.
Qed.
