(* Printed from theorems/decay-doubling.md by theorems/proofs/print. Do not edit. *)
From HEB Require Export Definitions.Claim.

(** Doubling with decaying steps. Remark after Theorem 5. *)
Module decay_doubling.
  Definition says : AboutMethod := fun P method theta c G =>
    assume 1 / 2 <= theta < 1;
    given omega : R; assume 0 < omega;
    given epsilon : R; assume 0 < epsilon;
    given c1 : R; assume 0 < c1;
    given x : nat -> P; starting x 1%nat in P;
    assume covers P omega;
    let r := theta / (1 - theta) in
    needs c1 <> 0 /\ 1 - theta <> 0 /\ r <> 0 /\ power_defined omega (1 / r);
    assume 3 * omega ^^ (1 / r) <= (G / c1) ^ 2;
    let L := Rmax 0 (ceil (ln (c1 / c) / ln 2)) + 1 in
    needs c <> 0 /\ 0 < c1 / c /\ ln 2 <> 0;
    let rounds := natural L in
    let guess (l : nat) := c1 / 2 ^^ (INR l - 1) in
    needs (forall l, (1 <= l)%nat -> 2 ^^ (INR l - 1) <> 0) /\ (forall l, (1 <= l)%nat -> guess l <> 0) /\
      power_defined epsilon (- 1 / r);
    let length (l : nat) := ceil (2 * r * (G / guess l) ^ 2 * epsilon ^^ (- 1 / r)) - 1 in
    needs G ^ 2 <> 0 /\ (forall i, (1 <= i)%nat -> INR i <> 0) /\ 2 * (1 - theta) <> 0 /\
      (forall l, (1 <= l)%nat -> (forall i, (1 <= i)%nat -> power_defined (r * (G / guess l) ^ 2 / INR i) (1 / (2 * (1
      - theta)))));
    let step (l i : nat) := guess l / G ^ 2 * (r * (G / guess l) ^ 2 / INR i) ^^ (1 / (2 * (1 - theta))) in
    assume run P method (staged length step rounds) x;
    given l : nat; assume (1 <= l <= rounds)%nat;
    assume L <= INR l;
    let k := stage_end length l in
    conclude error P (x k) <= epsilon.
  Definition claim : Claim :=
    given (P : Problem) (theta c G : R);
    assume growth P theta c;
    assume bounded_by P G;
    says P (subgradient_step P) theta c G.
End decay_doubling.

(** The subgradient calls of doubling with decaying steps. Remark after Theorem 5. *)
Module decay_doubling_count.
  Definition says : AboutMethod := fun P method theta c G =>
    assume 1 / 2 <= theta < 1;
    given omega : R; assume 0 < omega;
    given epsilon : R; assume 0 < epsilon;
    given c1 : R; assume 0 < c1;
    given x : nat -> P; starting x 1%nat in P;
    assume covers P omega;
    let r := theta / (1 - theta) in
    needs c1 <> 0 /\ 1 - theta <> 0 /\ r <> 0 /\ power_defined omega (1 / r);
    assume 3 * omega ^^ (1 / r) <= (G / c1) ^ 2;
    let L := Rmax 0 (ceil (ln (c1 / c) / ln 2)) + 1 in
    needs c <> 0 /\ 0 < c1 / c /\ ln 2 <> 0;
    let rounds := natural L in
    let guess (l : nat) := c1 / 2 ^^ (INR l - 1) in
    needs (forall l, (1 <= l)%nat -> 2 ^^ (INR l - 1) <> 0) /\ (forall l, (1 <= l)%nat -> guess l <> 0) /\
      power_defined epsilon (- 1 / r);
    let length (l : nat) := ceil (2 * r * (G / guess l) ^ 2 * epsilon ^^ (- 1 / r)) - 1 in
    needs G ^ 2 <> 0 /\ (forall i, (1 <= i)%nat -> INR i <> 0) /\ 2 * (1 - theta) <> 0 /\
      (forall l, (1 <= l)%nat -> (forall i, (1 <= i)%nat -> power_defined (r * (G / guess l) ^ 2 / INR i) (1 / (2 * (1
      - theta)))));
    let step (l i : nat) := guess l / G ^ 2 * (r * (G / guess l) ^ 2 / INR i) ^^ (1 / (2 * (1 - theta))) in
    assume run P method (staged length step rounds) x;
    let kappa := G / c in
    conclude INR (calls length rounds) <= 16 / 3 * 2 * r * Rmax kappa (G / c1) ^ 2 * epsilon ^^ (- 1 / r).
  Definition claim : Claim :=
    given (P : Problem) (theta c G : R);
    assume growth P theta c;
    assume bounded_by P G;
    says P (subgradient_step P) theta c G.
End decay_doubling_count.
