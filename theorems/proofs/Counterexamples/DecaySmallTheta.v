(** Theorem 7 and Corollary 1 are false as printed: h(x) = x^4/100 on [-1, 1], from x_1 = 1. Both fail at k = 2,
    and the theorem at every later k too. *)
From HEB Require Export Witnesses.Bowl.

(** The run, whose first step is x_2 = 1 - 0.04 alpha. *)
Lemma quartic_run alpha p : 0 < alpha <= 1 ->
  exists (P : Problem) x,
    standing_assumptions P (1 / 4) (1 / 100) (4 / 100) /\
    run P (subgradient_step P) (fun k => alpha * INR k ^^ (- p)) x /\
    error P (x 1%nat) = 1 /\ error P (x 2%nat) = (1 - 4 / 100 * alpha) ^ 2.
Proof.
  intros alpha_range. assert (valid : 0 < 1 / 4 <= 1 /\ 0 < 1 / 100 /\ -1 <= -1 <= 0) by lra.
  set (K := bowl _ _ _ valid). set (next := fun size x => move K (slope K x) size x).
  exists K, (follow K next (fun k => alpha * INR k ^^ (- p)) 1). split; [apply bowl_standing; lra |]. split.
  - apply follow_runs; [intros; split; [apply move_feasible | apply slope_step] | | split; simpl; lra].
    intros k Hk%INR_ge_1. positive.
  - unfold K. rewrite !bowl_error. split; [simpl; lra |]. f_equal. simpl. unfold next, move, clamp. simpl.
    rewrite bowl_slope_at_1, power_1_l. by_cases; lra.
Qed.

(** For these alpha, C_1 is below 1. *)
Lemma quartic_C_1 alpha p : 0 < alpha <= 3 / 10 -> p <= 1 ->
  2 ^^ (2 * p * (1 / 4) + 1) * ((alpha * (4 / 100) ^ 2 / (1 / 100)) ^^ (2 * (1 / 4)) + alpha ^ 2 * (4 / 100) ^ 2) <= 1.
Proof.
  intros alpha_range p_below. replace 1 with (2 ^^ 2 * (1 / 4)) at 5 by (rewrite power_2; lra).
  apply Rmult_le_compat; [nonnegative | nonnegative | apply power_le_exponent; lra |].
  replace (2 * (1 / 4)) with (1 / 2) by lra. rewrite power_half by lra.
  assert (root : sqrt (alpha * (4 / 100) ^ 2 / (1 / 100)) <= 22 / 100).
  { apply le_of_squares; [| rewrite pow2_sqrt]; lra. }
  nra.
Qed.

(** 2^(-3/10) is 0.8123. *)
Lemma decay_at_2 t : 3 / 10 <= t -> INR 2 ^^ (- t) <= 815 / 1000.
Proof.
  intros fast. assert (tenth_power : 1 <= (815 / 1000) ^ 10 * 2 ^ 3) by lra. take_ln tenth_power.
  replace (INR 2) with 2 by (simpl; lra). simpl INR in tenth_power. compare_ln. generalize ln_lt_2. nra.
Qed.

Theorem decay_small_theta_counterexample :
  exists (P : Problem) x,
    let theta := 1 / 4 in let c := 1 / 100 in let G := 4 / 100 in let alpha := 1 / 4 in let p := 7 / 10 in
    let s := 2 * theta / (1 - 2 * theta) in
    let C_1 := 2 ^^ (2 * p * theta + 1) * ((alpha * G ^ 2 / c) ^^ (2 * theta) + alpha ^ 2 * G ^ 2) in
    let C_2 := (s * (1 - p) / alpha) ^^ s in
    standing_assumptions P theta c G /\ run P (subgradient_step P) (fun k => alpha * INR k ^^ (- p)) x /\
    1 / (2 * (1 - theta)) <= p < 1 /\ C_1 <= C_2 * 2 ^^ (2 * p * theta - s * (1 - p)) /\
    0 < error P (x 1%nat) <= C_2 /\
    Rmax C_1 C_2 * Rmax (INR 2 ^^ (- (2 * p * theta))) (INR 2 ^^ (- (s * (1 - p)))) < error P (x 2%nat).
Proof.
  destruct (quartic_run (1 / 4) (7 / 10)) as (P & x & standing & running & first & second); [lra |].
  exists P, x. cbv zeta. assert (C_1_small := quartic_C_1 (1 / 4) (7 / 10) ltac:(lra) ltac:(lra)).
  replace (2 * (1 / 4) / (1 - 2 * (1 / 4))) with 1 by field. rewrite first, second, power_1_r by lra.
  do 2 (split; [easy |]). split; [lra |]. split; [| split; [lra |]].
  - generalize (power_le_exponent 2 0 (2 * (7 / 10) * (1 / 4) - 1 * (1 - 7 / 10))). rewrite power_0_r. lra.
  - rewrite Rmax_right by lra. apply Rle_lt_trans with (12 / 10 * (815 / 1000)); [| lra].
    apply Rmult_le_compat; [lra | apply Rmax_case; nonnegative | lra | apply Rmax_lub; apply decay_at_2; lra].
Qed.

Theorem decay_small_theta_best_p_counterexample :
  exists (P : Problem) x,
    let theta := 1 / 4 in let c := 1 / 100 in let G := 4 / 100 in let alpha := 3 / 10 in
    let p := 1 / (2 * (1 - theta)) in let r := theta / (1 - theta) in
    let C_1 := 2 ^^ (2 * p * theta + 1) * ((alpha * G ^ 2 / c) ^^ (2 * theta) + alpha ^ 2 * G ^ 2) in
    let C_2 := (r / alpha) ^^ (2 * theta / (1 - 2 * theta)) in
    standing_assumptions P theta c G /\ run P (subgradient_step P) (fun k => alpha * INR k ^^ (- p)) x /\
    C_1 <= C_2 /\ 0 < error P (x 1%nat) <= C_2 /\ C_2 * INR 2 ^^ (- r) < error P (x 2%nat).
Proof.
  destruct (quartic_run (3 / 10) (1 / (2 * (1 - 1 / 4)))) as (P & x & standing & running & first & second); [lra |].
  exists P, x. cbv zeta. assert (C_1_small := quartic_C_1 (3 / 10) (1 / (2 * (1 - 1 / 4))) ltac:(lra) ltac:(lra)).
  replace (2 * (1 / 4) / (1 - 2 * (1 / 4))) with 1 by field. replace (1 / 4 / (1 - 1 / 4)) with (1 / 3) by field.
  rewrite first, second, power_1_r by lra. do 2 (split; [easy |]). generalize (decay_at_2 (1 / 3)). lra.
Qed.

(** * The theorem's bound fails at every k >= 2 *)

(** With h = c x^4 and alpha = 1/4 the run never meets the ends of the interval. *)
Lemma quartic_steps c : 0 < c <= 1 / 100 ->
  exists (P : Problem) x (u : nat -> R),
    standing_assumptions P (1 / 4) c (4 * c) /\
    run P (subgradient_step P) (fun k => 1 / 4 * INR k ^^ (- (7 / 10))) x /\
    (forall k, error P (x k) = u k) /\ u 1%nat = 1 /\
    forall k, (1 <= k)%nat -> 0 < u k <= 1 /\ u (S k) = u k * (1 - c * INR k ^^ (- (7 / 10)) * u k) ^ 2.
Proof.
  intros c_range. assert (valid : 0 < 1 / 4 <= 1 /\ 0 < c /\ -1 <= -1 <= 0) by lra.
  set (K := bowl _ _ _ valid). set (next := fun size x => move K (slope K x) size x).
  set (x := follow K next (fun k => 1 / 4 * INR k ^^ (- (7 / 10))) 1 : nat -> R).
  assert (step : forall k, (1 <= k)%nat -> 0 < x k <= 1 ->
    x (S k) = x k * (1 - c * INR k ^^ (- (7 / 10)) * x k ^ 2) /\ 0 < x (S k) <= 1).
  { intros k Hk inside. replace (x (S k)) with (next (1 / 4 * INR k ^^ (- (7 / 10))) (x k)) by now destruct Hk.
    apply INR_ge_1 in Hk. assert (short := power_le_exponent (INR k) (- (7 / 10)) 0 Hk ltac:(lra)).
    rewrite power_0_r in short. assert (0 < INR k ^^ (- (7 / 10))) by positive.
    set (w := INR k ^^ _) in *. set (y := x k) in *. clearbody w y x.
    unfold next, move, clamp. cbn [K bowl slope left_end right_end]. unfold bowl_slope.
    destruct (Rle_dec 0 y); [| lra]. rewrite Rabs_pos_eq by lra.
    replace (1 / (1 / 4) - 1) with (INR 3) by (simpl; lra). rewrite power_INR by lra.
    replace (y + _) with (y * (1 - c * w * y ^ 2)) by field.
    assert (0 <= c * w <= 1 / 100) by nra. assert (0 <= y ^ 2 <= 1) by nra.
    assert (0 <= c * w * y ^ 2 <= 1 / 100) by nra. set (z := c * w * y ^ 2) in *. clearbody z.
    assert (0 < y * (1 - z) <= 1) by nra. rewrite Rmin_right, Rmax_right; lra. }
  assert (inside : forall k, (1 <= k)%nat -> 0 < x k <= 1) by (induction 1; [unfold x; simpl; lra | now apply step]).
  exists K, x, (fun k => x k ^ 2). split; [apply bowl_standing; lra |]. split.
  { apply follow_runs; [intros; split; [apply move_feasible | apply slope_step] | | split; simpl; lra].
    intros k Hk%INR_ge_1. positive. }
  split; [intros; apply bowl_error |]. split; [unfold x; simpl; lra |]. intros k Hk.
  destruct (step k Hk (inside k Hk)) as [-> _]. split; [generalize (inside k Hk); nra | ring].
Qed.

(** A step lowers the error by less than it lowers the bound. *)
Lemma quartic_stays_above c k u : 0 < c <= 1 / 100 -> 1 <= k -> 0 < u <= 1 -> 12 / 10 < u * k ^^ (3 / 10) ->
  12 / 10 < u * (1 - c * k ^^ (- (7 / 10)) * u) ^ 2 * (k + 1) ^^ (3 / 10).
Proof.
  intros c_range Hk u_range above.
  assert (rise := power_below_tangent k (k + 1) (3 / 10) ltac:(lra) ltac:(lra) ltac:(lra)).
  assert (half : k ^^ (- (7 / 10)) <= 2 * (k + 1) ^^ (3 / 10 - 1)).
  { compare_ln. generalize (ln_succ_le_double k Hk) ln_lt_2. lra. }
  assert (short := power_le_exponent k (- (7 / 10)) 0 Hk ltac:(lra)). rewrite power_0_r in short.
  assert (Hw : 0 < k ^^ (- (7 / 10))) by positive. set (w := k ^^ (- (7 / 10))) in *.
  assert (grown : 12 / 10 + 15 / 100 * (w * u) < u * (k + 1) ^^ (3 / 10)) by (scale rise u; scale half u; lra).
  assert (share : 0 < w * u <= 1) by (clear - Hw short u_range; nra).
  replace (u * _ * _) with ((1 - c * (w * u)) ^ 2 * (u * (k + 1) ^^ (3 / 10))) by ring.
  set (z := w * u) in *. set (v := u * (k + 1) ^^ _) in *. clearbody z v. clear - c_range grown share.
  assert (1 - 2 / 100 * z <= (1 - c * z) ^ 2) by nra. nra.
Qed.

Lemma quartic_above c u : 0 < c <= 1 / 100 -> u 1%nat = 1 ->
  (forall k, (1 <= k)%nat -> 0 < u k <= 1 /\ u (S k) = u k * (1 - c * INR k ^^ (- (7 / 10)) * u k) ^ 2) ->
  forall k, (2 <= k)%nat -> 12 / 10 * INR k ^^ (- (3 / 10)) < u k.
Proof.
  intros c_range first steps. induction 1 as [| k Hk IH].
  - destruct (steps 1%nat (le_n 1)) as [_ ->]. rewrite first. change (INR 1) with 1. rewrite power_1_l.
    generalize (decay_at_2 (3 / 10) (Rle_refl _)). nra.
  - assert (Hx : 1 <= INR k) by (apply INR_ge_1; lia). destruct (steps k ltac:(lia)) as [range ->].
    rewrite S_INR, (power_opp (INR k + 1)) by lra. rewrite power_opp in IH by lra.
    assert (unscale : forall y v, 0 < y -> 12 / 10 * / y < v <-> 12 / 10 < v * y).
    { intros y v Hy. replace (12 / 10) with (12 / 10 * / y * y) at 2 by (field; lra).
      split; [now apply Rmult_lt_compat_r | now apply Rmult_lt_reg_r]. }
    apply unscale in IH; [| positive]. apply unscale; [positive | now apply quartic_stays_above].
Qed.
