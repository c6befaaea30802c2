(* Printed from theorems/fixed-step.md by theorems/proofs/print. Do not edit. *)
From HEB Require Export Definitions.Claim.

(** A constant step keeps the error bounded. Theorem 1. *)
Module fixed_bounded.
  Definition says : AboutMethod := fun P method theta c G =>
    assume 0 < theta <= 1;
    given alpha : R; assume 0 < alpha;
    given x : nat -> P; starting x 1%nat in P;
    let step (k : nat) := alpha in
    assume run P method step x;
    given k : nat; assume (1 <= k)%nat;
    let eStar := (alpha * G ^ 2 / (2 * c)) ^^ (2 * theta) in
    needs 2 * c <> 0 /\ power_defined (alpha * G ^ 2 / (2 * c)) (2 * theta);
    conclude error P (x k) <= Rmax (error P (x 1%nat)) (eStar + (alpha * G) ^ 2).
  Definition claim : Claim :=
    given (P : Problem) (theta c G : R);
    assume growth P theta c;
    assume bounded_by P G;
    says P (subgradient_step P) theta c G.
End fixed_bounded.

(** Linear convergence to a floor, θ ≤ ½. Theorem 1. *)
Module fixed_linear_small_theta.
  Definition says : AboutMethod := fun P method theta c G =>
    assume 0 < theta <= 1 / 2;
    given alpha : R; assume 0 < alpha;
    given x : nat -> P; starting x 1%nat in P;
    needs power_defined alpha (2 - 2 * theta) /\ power_defined G (4 * theta - 2) /\ power_defined c (- 2 * theta);
    assume alpha ^^ (2 - 2 * theta) <= theta * 2 ^^ (1 - 2 * theta) * G ^^ (4 * theta - 2) * c ^^ (- 2 * theta);
    let eStar := (alpha * G ^ 2 / (2 * c)) ^^ (2 * theta) in
    let gamma := 1 / (2 * theta) in
    let q1 := 1 - alpha * c / theta * eStar ^^ (gamma - 1) in
    needs theta <> 0 /\ 2 * c <> 0 /\ power_defined (alpha * G ^ 2 / (2 * c)) (2 * theta) /\ 2 * theta <> 0 /\
      power_defined eStar (gamma - 1);
    (conclude 0 <= q1) also
    (conclude q1 < 1) also
    let step (k : nat) := alpha in
    assume run P method step x;
    given k : nat; assume (1 <= k)%nat;
    needs power_defined q1 (INR k - 1);
    conclude error P (x k) <= q1 ^^ (INR k - 1) * error P (x 1%nat) + (1 - q1 ^^ (INR k - 1)) * eStar.
  Definition claim : Claim :=
    given (P : Problem) (theta c G : R);
    assume growth P theta c;
    assume bounded_by P G;
    says P (subgradient_step P) theta c G.
End fixed_linear_small_theta.

(** Linear convergence to a floor, θ ≥ ½. Theorem 1. *)
Module fixed_linear_large_theta.
  Definition says : AboutMethod := fun P method theta c G =>
    assume 1 / 2 <= theta <= 1;
    given alpha : R; assume 0 < alpha;
    given x : nat -> P; starting x 1%nat in P;
    let eStar := (alpha * G ^ 2 / (2 * c)) ^^ (2 * theta) in
    let D := Rmax (error P (x 1%nat)) (eStar + (alpha * G) ^ 2) in
    let gamma := 1 / (2 * theta) in
    needs 2 * c <> 0 /\ power_defined (alpha * G ^ 2 / (2 * c)) (2 * theta) /\ 2 * theta <> 0 /\
      power_defined D (1 - gamma) /\ c <> 0;
    assume alpha <= theta * D ^^ (1 - gamma) / c;
    let q2 := 1 - alpha * c / theta * D ^^ (gamma - 1) in
    needs theta <> 0 /\ power_defined D (gamma - 1);
    (conclude 0 <= q2) also
    (conclude q2 < 1) also
    let step (k : nat) := alpha in
    assume run P method step x;
    given k : nat; assume (1 <= k)%nat;
    needs power_defined q2 (INR k - 1);
    conclude error P (x k) <= eStar + Rmax (q2 ^^ (INR k - 1) * (error P (x 1%nat) - eStar)) ((alpha * G) ^ 2).
  Definition claim : Claim :=
    given (P : Problem) (theta c G : R);
    assume growth P theta c;
    assume bounded_by P G;
    says P (subgradient_step P) theta c G.
End fixed_linear_large_theta.

(** Linear convergence to a floor, θ ≥ ½, for any D. Theorem 1. *)
Module fixed_linear_any_level.
  Definition says : AboutMethod := fun P method theta c G =>
    assume 1 / 2 <= theta <= 1;
    given alpha : R; assume 0 < alpha;
    given D : R; assume 0 < D;
    given x : nat -> P; starting x 1%nat in P;
    assume error P (x 1%nat) <= D;
    let gamma := 1 / (2 * theta) in
    needs 2 * theta <> 0 /\ power_defined D (1 - gamma) /\ c <> 0;
    assume alpha <= theta * D ^^ (1 - gamma) / c;
    let q2 := 1 - alpha * c / theta * D ^^ (gamma - 1) in
    needs theta <> 0 /\ power_defined D (gamma - 1);
    (conclude 0 <= q2) also
    (conclude q2 < 1) also
    let step (k : nat) := alpha in
    assume run P method step x;
    given k : nat; assume (1 <= k)%nat;
    assume error P (x k) <= D;
    let eStar := (alpha * G ^ 2 / (2 * c)) ^^ (2 * theta) in
    needs 2 * c <> 0 /\ power_defined (alpha * G ^ 2 / (2 * c)) (2 * theta) /\ power_defined q2 (INR k - 1);
    conclude error P (x k) <= eStar + Rmax (q2 ^^ (INR k - 1) * (error P (x 1%nat) - eStar)) ((alpha * G) ^ 2).
  Definition claim : Claim :=
    given (P : Problem) (theta c G : R);
    assume growth P theta c;
    assume bounded_by P G;
    says P (subgradient_step P) theta c G.
End fixed_linear_any_level.
