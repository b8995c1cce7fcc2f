# Heads and arguments in Penn Treebank trees. docs/extraction.md explains the keys.

empty: "-NONE-"

heads:
  - "S|SQ|SINV first VP"
  - "SBAR first IN"
  - "SBAR|SBARQ last S SQ SINV"
  - "VP first TO MD VB*"
  - "VP first VP"
  - "PP|WHPP first IN TO VBG VBN"
  - "NP|NX|NML|WHNP last NN* NX NML POS"
  - "NP first NP"
  - "ADJP last JJ* VBN VBG"
  - "ADVP last RB*"
  - "NP|WHNP|QP last *"

arguments:
  - "* all :SBJ* :*PRD* :*CLR* :DTV :PUT"
  - "VP all NP:- S:- SBAR:- VP"
  - "PP|WHPP first NP WHNP S SBAR"
  - "SBAR first S"

anchors: ["VP all PRT"]
coordinators: ["* all CC CONJP"]

classes:
  punctuation: ". , : `` '' -LRB- -RRB-"
  separators: ", :"
  verbs: "VB* MD TO"
  participles: "VBN"
  pronouns: "PRP WP EX"
  subjects: ":SBJ*"
