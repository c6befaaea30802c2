(** Theorem 3: the accuracy of DS-SG after each stair, and its two counts. *)
From HEB Require Export Library.Schedules Sequences.FixedStepComplexity.

(** The theorem's conditions on beta and kappa. *)
Definition beta_condition (theta kappa beta Omega : R) : Prop :=
  (theta = 1 -> 2 <= kappa) /\
  (theta < 1 -> (kappa ^ 2 / 4) ^^ (- (theta / (1 - theta))) * Omega / 2 <= beta /\
                theta ^^ (- 2 * theta) * kappa ^^ (- 4 * theta) * Omega ^^ (2 - 2 * theta) <= beta).

(** * The number of stairs *)

Section Depth.
Variables beta Omega epsilon : R.
Hypotheses (Hbeta : 1 < beta) (Hepsilon : 0 < epsilon < Omega).

Let N := depth beta Omega epsilon.
Let M := stair_count beta Omega epsilon.

Lemma depth_pos : 0 < N.
Proof.
  assert (ln epsilon < ln Omega) by now apply ln_increasing.
  unfold N, depth. rewrite ln_quotient by lra. positive.
Qed.

Lemma stair_count_bounds : N <= INR M <= N + 1.
Proof. split; [apply natural_ge | left; apply natural_lt; left; apply depth_pos]. Qed.

(** So the bound after the last stair is at most epsilon. *)
Lemma last_stair : Omega * beta ^^ (- INR M) <= epsilon.
Proof.
  destruct stair_count_bounds as [Deep _]. assert (Lbeta := ln_pos beta Hbeta).
  unfold N, depth in Deep. rewrite ln_quotient in Deep by lra. scale Deep (ln beta). compare_ln. rearrange Deep.
Qed.
End Depth.

(** * One stair *)

Section Stairs.
Variables theta G beta Omega : R.
Hypotheses (Htheta : 1 / 2 <= theta <= 1) (HG : 0 < G) (Hbeta : 1 < beta) (HOmega : 0 < Omega).

Let gamma := 1 / (2 * theta).
Let inverse_r := (1 - theta) / theta.

(** The length of stair m before it is rounded up, over kappa^2. *)
Definition stair_work (m : nat) : R :=
  theta * beta ^^ gamma * ln (2 * beta) * Omega ^^ (- inverse_r) * beta ^^ ((INR m - 1) * inverse_r).

Lemma stair_work_pos m : 0 < stair_work m.
Proof. unfold stair_work. positive. Qed.

Lemma stair_steps c m : natural (stair_length theta c G beta Omega m) = natural ((G / c) ^ 2 * stair_work m).
Proof. unfold stair_length, stair_work, gamma, inverse_r. rewrite natural_ceil. f_equal. ring. Qed.

Lemma stair_size_pos c m i : 0 < c -> 0 < stair_size theta c G beta Omega m i.
Proof. intros. unfold stair_size. positive. Qed.

(** * Accuracy *)

(** In logarithms the cases theta = 1 and theta < 1 say the same, and a larger kappa only helps. *)
Lemma beta_condition_ln kappa1 kappa : beta_condition theta kappa1 beta Omega -> 0 < kappa1 <= kappa ->
  (1 - theta) * (ln Omega - ln beta - ln 2) <= 2 * theta * (ln kappa - ln 2) /\
  (2 - 2 * theta) * ln Omega <= ln beta + 2 * theta * ln theta + 4 * theta * ln kappa.
Proof.
  intros [Sharp Holder] [Hkappa Larger]. take_ln Larger. scale Larger theta. destruct Htheta as [Large [Below | One]].
  - destruct (Holder Below) as [First Second]. take_ln First. take_ln Second. split; [| lra].
    apply Rle_trans with (2 * theta * (ln kappa1 - ln 2)); [| lra]. scale First (1 - theta). rearrange First.
  - specialize (Sharp One). take_ln Sharp. rewrite One, ln_1 in *. generalize ln_lt_2 (ln_pos beta Hbeta). lra.
Qed.

(** Stair m + 1 divides the bound on the error by beta. It is Theorem 2, with 2 epsilon for the new bound and twice the
    old one for Omega. *)
Lemma one_stair c kappa1 e m : let steps := natural (stair_length theta c G beta Omega (S m)) in
  0 < c -> beta_condition theta kappa1 beta Omega -> 0 < kappa1 <= G / c ->
  recursion_until theta c G (stair_size theta c G beta Omega (S m)) e (S steps) ->
  e 1%nat <= Omega * beta ^^ (- INR m) -> e (S steps) <= Omega * beta ^^ (- INR (S m)).
Proof.
  intros steps Hc Condition Hkappa Rec Start. destruct (beta_condition_ln _ _ Condition Hkappa) as [First Second].
  rewrite ln_quotient in First, Second by easy. assert (Lbeta := ln_pos beta Hbeta).
  assert (Descent : 0 <= (1 - theta) * (INR m * ln beta)) by nonnegative.
  set (old := Omega * beta ^^ (- INR m)) in *. assert (Hold : 0 < old) by positive.
  set (epsilon := Omega * beta ^^ (- INR (S m)) / 2). assert (Hepsilon : 0 < epsilon) by positive.
  assert (Ratio : old = 2 * beta * epsilon) by (unfold old, epsilon; compare_ln; rewrite S_INR; ring).
  apply Rle_trans with (2 * epsilon); [| unfold epsilon; lra].
  apply (complexity_until theta c G epsilon e) with (Omega := 2 * old); try lra.
  - nra.
  - unfold old, epsilon. compare_ln. rewrite S_INR. lra.
  - unfold epsilon. compare_ln. rewrite S_INR. apply Rmult_le_reg_l with theta; [lra |].
    replace (2 * (1 / (2 * theta)) - 1) with ((1 - theta) / theta) by (field; lra). field_simplify; lra.
  - replace (2 * c * _ / G ^ 2) with (2 * c / G ^ 2 * epsilon ^^ gamma) by (unfold gamma; lra). exact Rec.
  - (* The stair is long enough, since e_1 / epsilon <= 2 beta. *)
    intros Far. unfold steps. rewrite stair_steps. apply Rle_trans with (2 := natural_ge _). fold gamma.
    assert (L : ln (e 1%nat / epsilon) <= ln (2 * beta)).
    { rewrite Ratio in Start. take_ln Start. expand_ln. lra. }
    eapply Rle_trans; [apply Rmult_le_compat_l; [nonnegative | exact L] | right].
    unfold stair_work, old, epsilon. assert (0 < ln (2 * beta)) by positive. set (l := ln (2 * beta)) in *.
    compare_ln. rewrite S_INR. unfold gamma, inverse_r. field. lra.
Qed.

(** In a run of any number M of stairs, the error after stair m is at most Omega beta^(-m). *)
Theorem stairs_accuracy c e M m :
  let K := stair_length theta c G beta Omega in
  0 < c -> beta_condition theta (G / c) beta Omega -> e 1%nat <= Omega ->
  key_recursion theta c G (staged K (stair_size theta c G beta Omega) M) e ->
  (m <= M)%nat -> e (stage_end K m) <= Omega * beta ^^ (- INR m).
Proof.
  intros K Hc Condition Start Rec. induction m as [| m IH]; intros Hm.
  - simpl. now rewrite Ropp_0, power_0_r, Rmult_1_r.
  - rewrite <- stage_last. apply (one_stair c (G / c) (fun i => e (calls K m + i)%nat) m Hc Condition).
    + split; [positive | lra].
    + exact (recursion_in_stage m Rec Hm).
    + rewrite stage_first. apply IH. lia.
Qed.

(** * Counts *)

Variable epsilon : R.
Hypothesis Hepsilon : 0 < epsilon < Omega.

Let N := depth beta Omega epsilon.
Let M := stair_count beta Omega epsilon.
Let count_bounds : N <= INR M <= N + 1 := stair_count_bounds beta Omega epsilon Hbeta Hepsilon.

(** Rounding up adds less than one step to each stair. *)
Lemma stairs_calls c n :
  (G / c) ^ 2 * sum stair_work n <= INR (calls (stair_length theta c G beta Omega) n)
  <= (G / c) ^ 2 * sum stair_work n + INR n.
Proof.
  induction n as [| n IH]; [simpl; lra |]. cbn [calls sum]. rewrite plus_INR, S_INR, stair_steps.
  assert (Hwork := stair_work_pos (S n)). assert (H : 0 <= (G / c) ^ 2 * stair_work (S n)) by nonnegative.
  generalize (natural_ge ((G / c) ^ 2 * stair_work (S n))) (natural_lt _ H). lra.
Qed.

Lemma stair_work_sharp m : theta = 1 -> stair_work m = sqrt beta * ln (2 * beta).
Proof.
  intros One. unfold stair_work. replace inverse_r with 0 by (unfold inverse_r; rewrite One; lra).
  replace gamma with (1 / 2) by (unfold gamma; rewrite One; lra).
  rewrite Ropp_0, Rmult_0_r, !power_0_r, power_half, One; lra.
Qed.

Lemma work_sharp : theta = 1 -> sum stair_work M <= sqrt beta * ln (2 * beta) * (N + 1).
Proof.
  intros One. apply Rle_trans with (sum (fun _ => sqrt beta * ln (2 * beta)) M).
  - apply sum_le. intros. right. now apply stair_work_sharp.
  - rewrite sum_const, Rmult_comm. apply Rmult_le_compat_l; [nonnegative | apply count_bounds].
Qed.

(** For theta < 1 the lengths are a geometric series with the ratio beta^(1/r). *)
Lemma work_geometric n : (beta ^^ inverse_r - 1) * sum stair_work n = stair_work (S n) - stair_work 1.
Proof.
  induction n as [| n IH]; [simpl; ring |]. cbn [sum].
  enough (stair_work (S (S n)) = stair_work (S n) * beta ^^ inverse_r) by lra.
  unfold stair_work. rewrite !INR_pred, S_INR, Rmult_plus_distr_r, Rmult_1_l, power_plus; lra.
Qed.

Let r := theta / (1 - theta).
Let A := theta * beta ^^ (3 * gamma - 1) * ln (2 * beta) / (beta ^^ (1 / r) - 1).

Lemma stair_ratio_above_1 : theta < 1 -> 1 < beta ^^ (1 / r).
Proof.
  intros Below. rewrite power_exp by lra. rewrite <- exp_0 at 1. apply exp_increasing. positive.
Qed.

Lemma work_holder : theta < 1 -> sum stair_work M <= A * epsilon ^^ (- (1 / r)).
Proof.
  intros Below. assert (Ratio := stair_ratio_above_1 Below). unfold A.
  replace (1 / r) with inverse_r in * by (unfold inverse_r, r; field; lra).
  assert (Next : stair_work (S M) <= theta * beta ^^ (3 * gamma - 1) * ln (2 * beta) * epsilon ^^ (- inverse_r)).
  { destruct count_bounds as [_ Few]. assert (Lbeta := ln_pos beta Hbeta).
    unfold N, depth in Few. rewrite ln_quotient in Few by easy. scale Few (inverse_r * ln beta).
    unfold stair_work. assert (0 < ln (2 * beta)) by positive. set (l := ln (2 * beta)) in *.
    compare_ln. rewrite INR_pred. unfold gamma, inverse_r in *. rearrange Few. }
  apply Rmult_le_reg_l with (beta ^^ inverse_r - 1); [lra |]. rewrite work_geometric.
  apply Rle_trans with (stair_work (S M)); [generalize (stair_work_pos 1); lra | rearrange Next].
Qed.

(** Part 1. *)
Theorem stairs_count_sharp c : theta = 1 ->
  INR (calls (stair_length theta c G beta Omega) M) <= (sqrt beta * (G / c) ^ 2 * ln (2 * beta) + 1) * (N + 1).
Proof. intros Work%work_sharp. scale Work ((G / c) ^ 2). generalize (stairs_calls c M) count_bounds. lra. Qed.

(** Part 2. *)
Theorem stairs_count_holder c : theta < 1 ->
  INR (calls (stair_length theta c G beta Omega) M) <= A * (G / c) ^ 2 * epsilon ^^ (- (1 / r)) + N + 1.
Proof. intros Work%work_holder. scale Work ((G / c) ^ 2). generalize (stairs_calls c M) count_bounds. lra. Qed.

(** * The rates of Table 1

    The n calls are those of m stairs: at most W times their work, and L more for each that is rounded up. *)

Lemma rate_sharp W L B m n : theta = 1 -> 0 <= W -> 1 <= L -> B = W * (sqrt beta * ln (2 * beta)) + L ->
  INR n <= W * sum stair_work m + L * INR m -> Omega * beta ^^ (- INR m) <= Omega * beta ^^ ((1 - INR (S n)) / B).
Proof.
  intros One HW HL Constant Calls. assert (0 <= W * (sqrt beta * ln (2 * beta))) by nonnegative.
  assert (Work : sum stair_work m <= INR m * (sqrt beta * ln (2 * beta))).
  { rewrite <- sum_const. apply sum_le. intros. now apply Req_le, stair_work_sharp. }
  scale Work W. assert (Few : INR n <= B * INR m) by (rewrite Constant; lra). assert (HB : 0 < B) by lra.
  apply Rmult_le_compat_l, power_le_exponent; [lra .. |]. rewrite S_INR. scale Few (/ B). rearrange Few.
Qed.

Lemma rate_holder W L B m n : theta < 1 -> 0 < W -> 1 <= L ->
  B = (W * (theta * beta ^^ gamma * ln (2 * beta)) + L * (beta * Omega) ^^ (1 / r)) / (beta ^^ (1 / r) - 1) ->
  INR n <= W * sum stair_work m + L * INR m -> Omega * beta ^^ (- INR m) <= (B / INR (S n)) ^^ r.
Proof.
  intros Below HW HL Constant Calls. assert (Ratio := stair_ratio_above_1 Below). assert (Hr : 0 < r) by positive.
  assert (HB : 0 < B) by (rewrite Constant; positive). assert (Hm := pos_INR m).
  assert (Hn : 0 < INR (S n)) by (apply lt_0_INR; lia).
  assert (Inverse : inverse_r = 1 / r) by (unfold inverse_r, r; field; lra).
  set (u := (Omega * beta ^^ (- INR m)) ^^ (- (1 / r))).
  assert (Work : (beta ^^ (1 / r) - 1) * sum stair_work m <= theta * beta ^^ gamma * ln (2 * beta) * u).
  { rewrite <- Inverse, work_geometric. apply Rle_trans with (stair_work (S m)); [generalize (stair_work_pos 1); lra |].
    unfold stair_work, u. assert (0 < ln (2 * beta)) by positive. set (l := ln (2 * beta)) in *.
    rewrite INR_pred, Inverse. compare_ln. lra. }
  assert (Rounding := bernoulli_convex (beta ^^ (1 / r)) (INR m + 1) ltac:(lra) ltac:(lra)).
  replace (_ ^^ (INR m + 1)) with ((beta * Omega) ^^ (1 / r) * u) in Rounding by (unfold u; compare_ln; ring).
  assert (Few : INR (S n) <= B * u).
  { apply Rmult_le_reg_l with (beta ^^ (1 / r) - 1); [lra |].
    replace (_ * (B * u)) with ((W * (theta * beta ^^ gamma * ln (2 * beta)) + L * (beta * Omega) ^^ (1 / r)) * u)
      by (rewrite Constant; field; lra).
    scale Work W. scale Rounding L. scale Calls (beta ^^ (1 / r) - 1). assert (Last := HL).
    scale Last (beta ^^ (1 / r) - 1). rewrite S_INR. lra. }
  unfold u in Few. take_ln Few. scale Few r. compare_ln. rearrange Few.
Qed.
End Stairs.
