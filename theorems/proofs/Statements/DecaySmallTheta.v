(* Printed from theorems/decay-small-theta.md by theorems/proofs/print. Do not edit. *)
From HEB Require Export Definitions.Claim Definitions.Lemmas.

(** Decaying steps, θ < ½. Theorem 7. As printed. *)
Module decay_small_theta_printed.
  Definition says : AboutMethod := fun P method theta c G =>
    assume 0 < theta < 1 / 2;
    given alpha : R; assume 0 < alpha;
    given p : R;
    given x : nat -> P; starting x 1%nat in P;
    needs 2 * (1 - theta) <> 0;
    assume 1 / (2 * (1 - theta)) <= p;
    assume p < 1;
    let C1 := 2 ^^ (2 * p * theta + 1) * ((alpha * G ^ 2 / c) ^^ (2 * theta) + (alpha * G) ^ 2) in
    let s := 2 * theta / (1 - 2 * theta) in
    let C2 := (s * (1 - p) / alpha) ^^ s in
    needs c <> 0 /\ power_defined (alpha * G ^ 2 / c) (2 * theta) /\ 1 - 2 * theta <> 0 /\ alpha <> 0 /\
      power_defined (s * (1 - p) / alpha) s;
    assume C1 <= C2 * 2 ^^ (2 * p * theta - s * (1 - p));
    assume error P (x 1%nat) <= C2;
    needs (forall k, (1 <= k)%nat -> power_defined (INR k) (- p));
    let step (k : nat) := alpha * INR k ^^ (- p) in
    assume run P method step x;
    given k : nat; assume (1 <= k)%nat;
    needs power_defined (INR k) (- 2 * p * theta) /\ power_defined (INR k) (- s * (1 - p));
    conclude error P (x k) <= Rmax C1 C2 * Rmax (INR k ^^ (- 2 * p * theta)) (INR k ^^ (- s * (1 - p))).
  Definition claim : Claim :=
    given (P : Problem) (theta c G : R);
    assume growth P theta c;
    assume bounded_by P G;
    says P (subgradient_step P) theta c G.
End decay_small_theta_printed.

(** No k_0 saves Theorem 7 as printed. Ours, on Theorem 7. *)
Module decay_small_theta_never_recovers.
(** 1.2\,k^{-0.3} < x_k^2, \quad x_1 = 1, \quad x_{k+1} = x_k - c\,k^{-0.7} x_k^3. For 0 < c ≤ 0.01 and every k ≥ 2.
  The left side is the printed bound, and the right side is the error. *)
  Definition claim : Claim :=
    Definitions.Lemmas.quartic.
End decay_small_theta_never_recovers.

(** Decaying steps, θ < ½. Theorem 7. Corrected. *)
Module decay_small_theta_corrected.
  Definition says : AboutMethod := fun P method theta c G =>
    assume 0 < theta < 1 / 2;
    given alpha : R; assume 0 < alpha;
    given p : R;
    given x : nat -> P; starting x 1%nat in P;
    needs 2 * (1 - theta) <> 0;
    assume 1 / (2 * (1 - theta)) <= p;
    assume p < 1;
    let C1 := 2 ^^ (2 * p * theta + 1) * ((alpha * G ^ 2 / c) ^^ (2 * theta) + (alpha * G) ^ 2) in
    let s := 2 * theta / (1 - 2 * theta) in
    let C2 := (s * (1 - p) / (c * alpha)) ^^ s in
    needs c <> 0 /\ power_defined (alpha * G ^ 2 / c) (2 * theta) /\ 1 - 2 * theta <> 0 /\ c * alpha <> 0 /\
      power_defined (s * (1 - p) / (c * alpha)) s;
    assume C1 <= C2 * 2 ^^ (2 * p * theta - s * (1 - p));
    assume error P (x 1%nat) <= C2;
    needs (forall k, (1 <= k)%nat -> power_defined (INR k) (- p));
    let step (k : nat) := alpha * INR k ^^ (- p) in
    assume run P method step x;
    given k : nat; assume (1 <= k)%nat;
    needs power_defined (INR k) (- 2 * p * theta) /\ power_defined (INR k) (- s * (1 - p));
    conclude error P (x k) <= Rmax C1 C2 * Rmax (INR k ^^ (- 2 * p * theta)) (INR k ^^ (- s * (1 - p))).
  Definition claim : Claim :=
    given (P : Problem) (theta c G : R);
    assume growth P theta c;
    assume bounded_by P G;
    says P (subgradient_step P) theta c G.
End decay_small_theta_corrected.

(** Decaying steps, θ < ½, corrected, from any k_0. Theorem 7. *)
Module decay_small_theta_any_k0.
  Definition says : AboutMethod := fun P method theta c G =>
    assume 0 < theta < 1 / 2;
    given alpha : R; assume 0 < alpha;
    given p : R;
    given k0 : R;
    given x : nat -> P; starting x 1%nat in P;
    needs 2 * (1 - theta) <> 0;
    assume 1 / (2 * (1 - theta)) <= p;
    assume p < 1;
    assume 0 <= k0;
    let C1 := 2 ^^ (2 * p * theta + 1) * ((alpha * G ^ 2 / c) ^^ (2 * theta) + (alpha * G) ^ 2) in
    let s := 2 * theta / (1 - 2 * theta) in
    let C2 := (s * (1 - p) / (c * alpha)) ^^ s in
    needs c <> 0 /\ power_defined (alpha * G ^ 2 / c) (2 * theta) /\ 1 - 2 * theta <> 0 /\ c * alpha <> 0 /\
      power_defined (s * (1 - p) / (c * alpha)) s /\ power_defined (k0 + 1) (2 * p * theta - s * (1 - p));
    assume C1 <= C2 * (k0 + 1) ^^ (2 * p * theta - s * (1 - p));
    assume error P (x 1%nat) <= C2;
    needs (forall k, (1 <= k)%nat -> power_defined (INR k) (- p));
    let step (k : nat) := alpha * INR k ^^ (- p) in
    assume run P method step x;
    given k : nat; assume (1 <= k)%nat;
    assume Rmax 1 k0 <= INR k;
    needs power_defined (INR k) (- 2 * p * theta) /\ power_defined (INR k) (- s * (1 - p));
    conclude error P (x k) <= Rmax C1 C2 * Rmax (INR k ^^ (- 2 * p * theta)) (INR k ^^ (- s * (1 - p))).
  Definition claim : Claim :=
    given (P : Problem) (theta c G : R);
    assume growth P theta c;
    assume bounded_by P G;
    says P (subgradient_step P) theta c G.
End decay_small_theta_any_k0.

(** Decaying steps, θ < ½, for any α. Ours, from Theorem 7. *)
Module decay_small_theta_any_alpha.
  Definition says : AboutMethod := fun P method theta c G =>
    assume 0 < theta < 1 / 2;
    given alpha : R; assume 0 < alpha;
    given p : R;
    given x : nat -> P; starting x 1%nat in P;
    needs 2 * (1 - theta) <> 0;
    assume 1 / (2 * (1 - theta)) <= p;
    assume p < 1;
    needs (forall k, (1 <= k)%nat -> power_defined (INR k) (- p));
    let step (k : nat) := alpha * INR k ^^ (- p) in
    assume run P method step x;
    given k : nat; assume (1 <= k)%nat;
    let C1 := 2 ^^ (2 * p * theta + 1) * ((alpha * G ^ 2 / c) ^^ (2 * theta) + (alpha * G) ^ 2) in
    let s := 2 * theta / (1 - 2 * theta) in
    let C2 := (s * (1 - p) / (c * alpha)) ^^ s in
    needs c <> 0 /\ power_defined (alpha * G ^ 2 / c) (2 * theta) /\ 1 - 2 * theta <> 0 /\ c * alpha <> 0 /\
      power_defined (s * (1 - p) / (c * alpha)) s /\ power_defined (INR k) (- s * (1 - p));
    conclude error P (x k) <= Rmax (error P (x 1%nat)) (Rmax C1 C2) * INR k ^^ (- s * (1 - p)).
  Definition claim : Claim :=
    given (P : Problem) (theta c G : R);
    assume growth P theta c;
    assume bounded_by P G;
    says P (subgradient_step P) theta c G.
End decay_small_theta_any_alpha.
