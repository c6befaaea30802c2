(** Theorem 1: with a constant step the error falls linearly to a floor. *)
From HEB Require Export Library.Recursion Library.Inequalities.

Section FixedStep.
Variables (theta c G alpha : R) (e : nat -> R).
Hypotheses (Htheta : 0 < theta) (Hc : 0 < c) (HG : 0 < G) (Halpha : 0 < alpha).

Let gamma := 1 / (2 * theta).
Let floor := (alpha * G ^ 2 / (2 * c)) ^^ (2 * theta).
Let D := Rmax (e 1%nat) (floor + alpha ^ 2 * G ^ 2).
Let q_1 := 1 - alpha * c / theta * floor ^^ (gamma - 1).
Let q_2 := 1 - alpha * c / theta * D ^^ (gamma - 1).
Let next u := u - 2 * alpha * c * u ^^ gamma + alpha ^ 2 * G ^ 2.

(** * One step *)

(** The floor is the error at which the two terms of the recursion cancel. *)
Lemma next_by_floor u : next u = u - 2 * alpha * c * (u ^^ gamma - floor ^^ gamma).
Proof.
  unfold next, floor. rewrite power_power by nonnegative.
  replace (2 * theta * gamma) with 1 by (unfold gamma; field; lra).
  rewrite power_1_r by nonnegative. field. lra.
Qed.

Lemma next_overshoot u : next u <= u + alpha ^ 2 * G ^ 2.
Proof. assert (0 <= 2 * alpha * c * u ^^ gamma) by nonnegative. unfold next. lra. Qed.

Lemma next_above_floor u : floor <= u -> next u <= u.
Proof.
  intros Hu. assert (P : floor ^^ gamma <= u ^^ gamma) by (apply power_le; [split |]; nonnegative).
  scale P (2 * alpha * c). rewrite next_by_floor. lra.
Qed.

(** For theta <= 1/2 the power u^gamma is convex, and lies above its tangent at the floor. *)
Lemma next_small_theta u : theta <= 1 / 2 -> 0 <= u -> next u - floor <= q_1 * (u - floor).
Proof.
  intros Small Hu. assert (Convex : 1 <= gamma) by (apply gamma_ge_1; lra).
  assert (T := power_above_tangent u floor gamma Hu ltac:(positive) Convex). scale T (2 * alpha * c).
  rewrite next_by_floor. unfold q_1, gamma in *. rearrange T.
Qed.

(** For theta >= 1/2 it is concave, and its slope up to any level is at least its slope at that level. *)
Lemma next_large_theta level u : 1 / 2 <= theta -> floor <= u <= level ->
  next u - floor <= (1 - alpha * c / theta * level ^^ (gamma - 1)) * (u - floor).
Proof.
  intros Large Hu. assert (Concave : 0 < gamma <= 1) by (split; [positive | now apply gamma_le_1]).
  assert (Hfloor : 0 < floor) by positive.
  assert (T := power_below_tangent floor u gamma ltac:(lra) ltac:(lra) Concave).
  assert (Slope : level ^^ (gamma - 1) <= u ^^ (gamma - 1)) by (apply power_le_nonpos; lra).
  scale T (2 * alpha * c). scale Slope (2 * alpha * c * gamma * (u - floor)).
  rewrite next_by_floor. replace (alpha * c / theta) with (2 * alpha * c * gamma) by (unfold gamma; field; lra). lra.
Qed.

(** * The first n steps *)

Lemma bounded_until n : recursion_until theta c G (fun _ => alpha) e (S n) -> e (S n) <= D.
Proof.
  induction n as [| n IH]; [intros; apply Rmax_l |]. intros (Rec & _ & Step)%recursion_until_last.
  apply Rle_trans with (next (e (S n))); [exact Step |]. destruct (Rle_dec floor (e (S n))) as [Above | Below].
  - generalize (next_above_floor _ Above) (IH Rec). lra.
  - apply Rle_trans with (2 := Rmax_r _ _). generalize (next_overshoot (e (S n))). lra.
Qed.

Lemma small_theta_until n : theta <= 1 / 2 -> 0 <= q_1 ->
  recursion_until theta c G (fun _ => alpha) e (S n) -> e (S n) <= floor + q_1 ^ n * (e 1%nat - floor).
Proof.
  intros Small Hq. induction n as [| n IH]; [simpl; lra |]. intros (Rec & He & Step)%recursion_until_last.
  apply Rle_trans with (next (e (S n))); [exact Step |].
  specialize (IH Rec). scale IH q_1. generalize (next_small_theta _ Small He). simpl. lra.
Qed.

(** Any higher level may stand for D. *)
Lemma large_theta_until level n : let q := 1 - alpha * c / theta * level ^^ (gamma - 1) in
  1 / 2 <= theta -> D <= level -> 0 <= q -> recursion_until theta c G (fun _ => alpha) e (S n) ->
  e (S n) <= floor + Rmax (q ^ n * (e 1%nat - floor)) (alpha ^ 2 * G ^ 2).
Proof.
  intros q Large Hlevel Hq. assert (Hover : 0 <= alpha ^ 2 * G ^ 2) by nonnegative.
  assert (Hq1 : q <= 1) by (assert (0 <= alpha * c / theta * level ^^ (gamma - 1)) by nonnegative; unfold q; lra).
  induction n as [| n IH].
  { intros _. generalize (Rmax_l (q ^ 0 * (e 1%nat - floor)) (alpha ^ 2 * G ^ 2)). simpl. lra. }
  intros (Rec & _ & Step)%recursion_until_last. apply Rle_trans with (next (e (S n))); [exact Step |].
  specialize (IH Rec). assert (Bounded := bounded_until n Rec).
  rewrite <- tech_pow_Rmult, Rmult_assoc. set (gap := q ^ n * _) in *.
  generalize (Rmax_l (q * gap) (alpha ^ 2 * G ^ 2)) (Rmax_r (q * gap) (alpha ^ 2 * G ^ 2)).
  destruct (Rle_dec floor (e (S n))) as [Above | Below]; [| generalize (next_overshoot (e (S n))); lra].
  (* Above the floor, both terms of the maximum shrink by q. *)
  assert (Contract := next_large_theta level (e (S n)) Large ltac:(lra)). fold q in Contract.
  scale IH q. scale Hq1 (alpha ^ 2 * G ^ 2). revert IH. apply (Rmax_case gap); lra.
Qed.

(** * The side statements *)

Theorem q_1_range :
  alpha ^^ (2 - 2 * theta) <= theta * 2 ^^ (1 - 2 * theta) * G ^^ (4 * theta - 2) * c ^^ (- 2 * theta) -> 0 <= q_1 < 1.
Proof.
  intros Short. enough (0 < alpha * c / theta * floor ^^ (gamma - 1) <= 1) by (unfold q_1; lra).
  split; [positive |]. take_ln Short. unfold floor, gamma. compare_ln. rearrange Short.
Qed.

Lemma D_pos : 0 < D.
Proof. apply Rlt_le_trans with (2 := Rmax_r _ _). positive. Qed.

Theorem level_rate_range level : 0 < level -> alpha <= theta * level ^^ (1 - gamma) / c ->
  0 <= 1 - alpha * c / theta * level ^^ (gamma - 1) < 1.
Proof.
  intros Hlevel Short. enough (0 < alpha * c / theta * level ^^ (gamma - 1) <= 1) by lra.
  split; [positive |]. take_ln Short. compare_ln. lra.
Qed.

Theorem q_2_range : alpha <= theta * D ^^ (1 - gamma) / c -> 0 <= q_2 < 1.
Proof. apply level_rate_range, D_pos. Qed.

(** * The theorem *)

Hypothesis Rec : key_recursion theta c G (fun _ => alpha) e.

Theorem fixed_bounded k : (1 <= k)%nat -> e k <= D.
Proof. destruct k as [| n]; [lia |]. intros _. apply bounded_until, recursion_until_any, Rec. Qed.

Theorem fixed_linear_small_theta k :
  theta <= 1 / 2 ->
  alpha ^^ (2 - 2 * theta) <= theta * 2 ^^ (1 - 2 * theta) * G ^^ (4 * theta - 2) * c ^^ (- 2 * theta) ->
  (1 <= k)%nat -> e k <= floor + q_1 ^^ (INR k - 1) * (e 1%nat - floor).
Proof.
  intros Small [Hq _]%q_1_range Hk. destruct k as [| n]; [lia |]. rewrite INR_pred, power_INR by easy.
  now apply small_theta_until, recursion_until_any.
Qed.

Theorem fixed_linear_large_theta k :
  1 / 2 <= theta -> alpha <= theta * D ^^ (1 - gamma) / c ->
  (1 <= k)%nat -> e k <= floor + Rmax (q_2 ^^ (INR k - 1) * (e 1%nat - floor)) (alpha ^ 2 * G ^ 2).
Proof.
  intros Large [Hq _]%q_2_range Hk. destruct k as [| n]; [lia |]. rewrite INR_pred, power_INR by easy.
  apply (large_theta_until D); auto using Rle_refl, recursion_until_any.
Qed.

(** A level below the D of part 1 is below the bound too. *)
Theorem fixed_linear_any_level level k : let q := 1 - alpha * c / theta * level ^^ (gamma - 1) in
  1 / 2 <= theta -> 0 <= q -> e 1%nat <= level -> (1 <= k)%nat -> e k <= level ->
  e k <= floor + Rmax (q ^^ (INR k - 1) * (e 1%nat - floor)) (alpha ^ 2 * G ^ 2).
Proof.
  intros q Large Hq Start Hk Now. destruct (Rle_dec (floor + alpha ^ 2 * G ^ 2) level) as [High | Low].
  - destruct k as [| n]; [lia |]. rewrite INR_pred, power_INR by easy.
    apply (large_theta_until level); auto using recursion_until_any. now apply Rmax_lub.
  - generalize (Rmax_r (q ^^ (INR k - 1) * (e 1%nat - floor)) (alpha ^ 2 * G ^ 2)). lra.
Qed.
End FixedStep.
