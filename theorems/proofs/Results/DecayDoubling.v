(** The remark after Theorem 5: doubling with decaying steps. *)
From HEB Require Export Results.KeyRecursion Sequences.DecayDoubling Statements.DecayDoubling.

Lemma decay_doubling_general : general decay_doubling.says (1 / 2).
Proof.
  general P theta c G.
  - intros ? omega ? epsilon ? c1 ? x.
    replace (- 1 / (theta / (1 - theta))) with (- ((1 - theta) / theta)) by (field; lra).
    intros ? ? ? l [_ last] ?%natural_least. to_sequence e.
    apply (decay_doubling theta c G omega epsilon c1) with (e := e) (n := round_count c c1); routine.
  - defined.
  - pick 1; pick (1 / 4); pick (1 / 50); pick_run; pick_check; met.
Qed.
#[export] Hint Resolve decay_doubling_general : carried.

Theorem decay_doubling_proved : proved decay_doubling.claim.
Proof. exact (plain decay_doubling_general). Qed.

Lemma decay_doubling_count_general : general decay_doubling_count.says (1 / 2).
Proof.
  general P theta c G.
  - intros ? omega ? epsilon ? c1 ? x _ _ _. rewrite minus_one_over.
    eapply Rle_trans; [| apply (decay_doubling_count theta c G epsilon c1); routine].
    replace (1 / (theta / (1 - theta))) with ((1 - theta) / theta) by (field; lra). apply Rle_refl.
  - defined.
  - pick 1; pick (1 / 4); pick (1 / 50); pick_run; met.
Qed.

Theorem decay_doubling_count_proved : proved decay_doubling_count.claim.
Proof. exact (plain decay_doubling_count_general). Qed.
