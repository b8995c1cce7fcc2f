# Derivations of the English Resource Grammar, whose nodes are named after rules. As in Neumann and
# Crysmann's tables for German, only subjects and complements are arguments. The heads are those of
# the grammar's etc/rules.hds. docs/extraction.md explains the keys.

whole_labels: true

# Lexical rules lie below the part of speech, and punctuation joins the phrase above its word.
dissolve: "*_ilr *_olr *_dlr *_odlr *_plr *_lr *lr_rbst hd-pct_* pct-hd_*"

heads:
  - "v-v_crd-nfin-ncj_c first *"
  - "*_crd-*-*|cl-cl_crd-*|pp-pp_mod_c_rbst|*_crd-t_c|*_crd-m_c|*_crd-im_c last *"
  - "aj-hd*|adv-hdn*|flr-hd*|sb-hd*|sp-hd*|n-hdn*|np-hdn*|j-v_*|subjh_*|pp_fillhead_* last *"
  - "hd-*|hdn-*|mrk-nh*|*_frg_c|*-frg_c|frg-*|cl-*|np-cl_*|np-prdp_*|pp-pp_mod_c|vmod_* first *"
  - "n-j_j-*|n-v_*|n-n_num-*|n-num_*|num-n_*|mnp-vp_*|w-w_* first *"

arguments:
  - "sb-hd*|subjh_* first *"
  - "hd-cmp*|mrk-nh* last *"

classes:
  punctuation: ". , : `` '' ( ) -LRB- -RRB- *_pct"
