(* Printed from theorems/decay-small-theta-best-p.md by theorems/proofs/print. Do not edit. *)
From HEB Require Export Definitions.Claim.

(** The best decay, θ < ½. Corollary 1. As printed. *)
Module decay_small_theta_best_p_printed.
  Definition says : AboutMethod := fun P method theta c G =>
    assume 0 < theta < 1 / 2;
    given alpha : R; assume 0 < alpha;
    given x : nat -> P; starting x 1%nat in P;
    let r := theta / (1 - theta) in
    let s := 2 * theta / (1 - 2 * theta) in
    let C2 := (r / alpha) ^^ s in
    needs 1 - theta <> 0 /\ alpha <> 0 /\ 1 - 2 * theta <> 0 /\ power_defined (r / alpha) s;
    assume error P (x 1%nat) <= C2;
    let p := 1 / (2 * (1 - theta)) in
    let C1 := 2 ^^ (2 * p * theta + 1) * ((alpha * G ^ 2 / c) ^^ (2 * theta) + (alpha * G) ^ 2) in
    needs 2 * (1 - theta) <> 0 /\ c <> 0 /\ power_defined (alpha * G ^ 2 / c) (2 * theta);
    assume C1 <= C2;
    needs (forall k, (1 <= k)%nat -> power_defined (INR k) (- p));
    let step (k : nat) := alpha * INR k ^^ (- p) in
    assume run P method step x;
    given k : nat; assume (1 <= k)%nat;
    needs power_defined (INR k) (- r);
    conclude error P (x k) <= C2 * INR k ^^ (- r).
  Definition claim : Claim :=
    given (P : Problem) (theta c G : R);
    assume growth P theta c;
    assume bounded_by P G;
    says P (subgradient_step P) theta c G.
End decay_small_theta_best_p_printed.

(** The best decay, θ < ½. Corollary 1. Corrected. *)
Module decay_small_theta_best_p_corrected.
  Definition says : AboutMethod := fun P method theta c G =>
    assume 0 < theta < 1 / 2;
    given alpha : R; assume 0 < alpha;
    given x : nat -> P; starting x 1%nat in P;
    let r := theta / (1 - theta) in
    let s := 2 * theta / (1 - 2 * theta) in
    let C2 := (r / (c * alpha)) ^^ s in
    needs 1 - theta <> 0 /\ c * alpha <> 0 /\ 1 - 2 * theta <> 0 /\ power_defined (r / (c * alpha)) s;
    assume error P (x 1%nat) <= C2;
    let p := 1 / (2 * (1 - theta)) in
    let C1 := 2 ^^ (2 * p * theta + 1) * ((alpha * G ^ 2 / c) ^^ (2 * theta) + (alpha * G) ^ 2) in
    needs 2 * (1 - theta) <> 0 /\ c <> 0 /\ power_defined (alpha * G ^ 2 / c) (2 * theta);
    assume C1 <= C2;
    needs (forall k, (1 <= k)%nat -> power_defined (INR k) (- p));
    let step (k : nat) := alpha * INR k ^^ (- p) in
    assume run P method step x;
    given k : nat; assume (1 <= k)%nat;
    needs power_defined (INR k) (- r);
    conclude error P (x k) <= C2 * INR k ^^ (- r).
  Definition claim : Claim :=
    given (P : Problem) (theta c G : R);
    assume growth P theta c;
    assume bounded_by P G;
    says P (subgradient_step P) theta c G.
End decay_small_theta_best_p_corrected.

(** The best decay, θ < ½, for any α. Ours, from Corollary 1. *)
Module decay_small_theta_best_p_any_alpha.
  Definition says : AboutMethod := fun P method theta c G =>
    assume 0 < theta < 1 / 2;
    given alpha : R; assume 0 < alpha;
    given x : nat -> P; starting x 1%nat in P;
    let p := 1 / (2 * (1 - theta)) in
    needs 2 * (1 - theta) <> 0 /\ (forall k, (1 <= k)%nat -> power_defined (INR k) (- p));
    let step (k : nat) := alpha * INR k ^^ (- p) in
    assume run P method step x;
    given k : nat; assume (1 <= k)%nat;
    let C1 := 2 ^^ (2 * p * theta + 1) * ((alpha * G ^ 2 / c) ^^ (2 * theta) + (alpha * G) ^ 2) in
    let r := theta / (1 - theta) in
    let s := 2 * theta / (1 - 2 * theta) in
    let C2 := (r / (c * alpha)) ^^ s in
    needs c <> 0 /\ power_defined (alpha * G ^ 2 / c) (2 * theta) /\ 1 - theta <> 0 /\ c * alpha <> 0 /\
      1 - 2 * theta <> 0 /\ power_defined (r / (c * alpha)) s /\ power_defined (INR k) (- r);
    conclude error P (x k) <= Rmax (error P (x 1%nat)) (Rmax C1 C2) * INR k ^^ (- r).
  Definition claim : Claim :=
    given (P : Problem) (theta c G : R);
    assume growth P theta c;
    assume bounded_by P G;
    says P (subgradient_step P) theta c G.
End decay_small_theta_best_p_any_alpha.
