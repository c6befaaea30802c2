(** Table 1: the rates of DS-SG and DS2-SG. *)
From HEB Require Export Results.Doubling Sequences.DoublingCount Statements.Rates.

(** * DS-SG *)

Ltac meet_stairs :=
  pick 2; pick 1; pick (1 / 4); pick_run; pick_check; met; rewrite natural_ceil; apply natural_pos; positive.

Lemma stage_end_pos K j : 0 < INR (stage_end K j).
Proof. apply lt_0_INR, stage_end_ge_1. Qed.

(** Each number that the rates divide by, or raise to a power, is positive. *)
Ltac rate_defined :=
  take_apart; try lazymatch goal with |- context [stage_end ?K ?j] => pose proof (stage_end_pos K j) end; defined.

Lemma rate_stairs_sharp_general : general rate_stairs_sharp.says 1.
Proof.
  general P theta c G.
  - intros ? beta omega ? epsilon ? x. as_stairs theta. intros ? ? ? ? ? m [_ ?]. to_sequence e. eapply Rle_trans.
    { apply (stairs_accuracy theta G beta omega) with (c := c) (e := e) (M := stair_count beta omega epsilon); routine. }
    apply (rate_sharp theta beta omega) with (W := (G / c) ^ 2) (L := 1); try routine; [nonnegative |].
    rewrite Rmult_1_l. apply (stairs_calls theta G beta omega); routine.
  - rate_defined.
  - meet_stairs.
Qed.

Theorem rate_stairs_sharp_proved : proved rate_stairs_sharp.claim.
Proof. exact (plain rate_stairs_sharp_general). Qed.

Lemma rate_stairs_holder_general : general rate_stairs_holder.says (1 / 2).
Proof.
  general P theta c G.
  - intros ? beta omega ? epsilon ? x. as_stairs theta. intros ? ? ? ? ? m [_ ?]. to_sequence e. eapply Rle_trans.
    { apply (stairs_accuracy theta G beta omega) with (c := c) (e := e) (M := stair_count beta omega epsilon); routine. }
    apply (rate_holder theta beta omega) with (W := (G / c) ^ 2) (L := 1); try routine; [positive |].
    rewrite Rmult_1_l. apply (stairs_calls theta G beta omega); routine.
  - rate_defined.
  - meet_stairs.
Qed.

Theorem rate_stairs_holder_proved : proved rate_stairs_holder.claim.
Proof. exact (plain rate_stairs_holder_general). Qed.

(** * DS2-SG *)

Ltac meet_doubling := pick 2; pick 1; pick (1 / 4); pick (1 / 50); pick_run; pick_check; met.

Lemma INR_round_count c c1 : INR (round_count c c1) = Rmax 0 (ceil (ln (c1 / c) / ln 2)) + 1.
Proof. now rewrite round_count_succ, S_INR, INR_natural_max. Qed.

Lemma rate_doubling_sharp_general : general rate_doubling_sharp.says 1.
Proof.
  general P theta c G.
  - intros ? beta omega ? epsilon ? c1 ? x. as_stairs theta. intros ? ? ? ? ? l [_ last] late%natural_least.
    replace l with (round_count c c1) by now apply Nat.le_antisymm. to_sequence e. eapply Rle_trans.
    { eapply (doubling_last_stair theta c G beta omega epsilon c1) with (e := e); eauto; lra. }
    apply (rate_sharp theta beta omega) with (W := 16 / 3 * Rmax (G / c) (G / c1) ^ 2) (L := INR (round_count c c1));
      try apply (doubling_calls_by_work theta c G beta omega epsilon c1); rewrite ?INR_round_count; learn_signs;
      try routine; nonnegative.
  - rate_defined.
  - meet_doubling.
Qed.

Theorem rate_doubling_sharp_proved : proved rate_doubling_sharp.claim.
Proof. exact (plain rate_doubling_sharp_general). Qed.

Lemma rate_doubling_holder_general : general rate_doubling_holder.says (1 / 2).
Proof.
  general P theta c G.
  - intros ? beta omega ? epsilon ? c1 ? x. as_stairs theta. intros ? ? ? ? ? l [_ last] late%natural_least.
    replace l with (round_count c c1) by now apply Nat.le_antisymm. to_sequence e. eapply Rle_trans.
    { eapply (doubling_last_stair theta c G beta omega epsilon c1) with (e := e); eauto; lra. }
    apply (rate_holder theta beta omega) with (W := 16 / 3 * Rmax (G / c) (G / c1) ^ 2) (L := INR (round_count c c1));
      try apply (doubling_calls_by_work theta c G beta omega epsilon c1); rewrite ?INR_round_count; learn_signs;
      try routine; positive.
  - rate_defined.
  - meet_doubling.
Qed.

Theorem rate_doubling_holder_proved : proved rate_doubling_holder.claim.
Proof. exact (plain rate_doubling_holder_general). Qed.
