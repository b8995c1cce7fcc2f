# Heads and arguments in Penn Treebank trees, also with the later labels NML, HYPH and *PRO*.
# docs/extraction.md explains the keys.

analyses: english
empty_elements: "-NONE-"

# Markup in transcripts, and what a speaker takes back.
omit: "CODE SU EDITED"

# A possessor with its 's has become a DP before these rules apply.
heads:
  - "SQ|SINV first MD VB*"
  - "S|SQ|SINV|RRC first VP"
  - "S|SQ|SINV|RRC first :*PRD*"
  - "S|SQ|SINV first S:- SQ SINV SBARQ FRAG"
  - "S|SQ|SINV first S SBAR VB* MD UCP"
  - "S|SQ|SINV first :SBJ*"
  - "SBAR first IN DT TO"
  - "SBAR|SBARQ last S SQ SINV"
  - "SBAR|SBARQ first SBAR SBARQ FRAG"
  - "SBAR|SBARQ first WH*"
  - "VP first TO MD VB* BES HVS"
  - "VP first VP"
  - "VP first JJ* NN* POS"
  - "PP|WHPP first IN TO"
  - "PP|WHPP first PP WHPP"
  - "PP|WHPP first VBG VBN RP JJ RB SYM FW CC"
  - "DP last POS"
  - "NP|NML|QP|ADJP first $ #"
  - "NP|NML|NX|NAC|WHNP last NN* NML NX"
  - "NP|NML|NX|NAC|WHNP first NP WHNP"
  - "NP|NML|WHNP first PRP EX WP"
  - "NP|NML|NX|WHNP|QP last CD QP"
  - "NP|NML|NX|WHNP last JJ* ADJP VBG VBN FW SYM"
  - "NP|NML|WHNP last DT WDT PDT DP RB*"
  - "QP last NN* JJ* DT PDT RB*"
  - "WHADJP|WHADVP first WRB WHADVP WHADJP"
  - "ADJP last JJ* VBN VBG"
  - "ADJP first ADJP"
  - "ADJP last NN* NML CD QP RB* FW"
  - "ADVP last RB* RP"
  - "ADVP first ADVP"
  - "ADVP last IN JJ* NN* DT FW"
  - "CONJP first CC RB"
  - "INTJ first UH INTJ"
  - "LST first LS CD"
  - "PRN|FRAG|X first S:- SQ SINV SBARQ VP"
  - "PRN|FRAG|X|RRC first NP:- ADJP WH* FRAG"
  - "PRN|FRAG|X|RRC first S SBAR PP"
  - "PRN|FRAG|X|RRC first NP ADVP"

arguments:
  - "S|SQ|SINV|VP|ADJP all :SBJ* :*PRD* :*CLR* :DTV* :PUT* :*SEZ*"
  - "VP|SQ|SINV all VP NP:- NP:TTL* NP:UNF S:- S:NOM* S:TTL* S:IMP* S:UNF SBAR:- SBAR:NOM* SBAR:UNF"
  - "VP all SQ SBARQ SINV FRAG:- ADJP:- UCP:-"
  - "PP|WHPP last NP WHNP NML S SBAR SBARQ PP ADJP UCP"
  - "SBAR|SBARQ all WH* S SQ SINV FRAG"
  - "ADJP all S:- SBAR:- NP:- PP:-"
  - "NP|NML all S:- SBAR:-"
  - "NP|WHNP last DT PRP$ WDT WP$ DP WHADJP"
  - "DP all NP"
  - "WHADJP|WHADVP last JJ* RB*"

anchors: ["VP all PRT"]

# Clauses and verb phrases are also conjoined by punctuation alone.
conjuncts:
  - "S|SQ|SINV|SBARQ all S:- S:IMP S:UNF SQ:- SINV:- SBARQ:-"
  - "VP all VP"
coordinators: ["* all CC CONJP"]

projections:
  DP: "DT PRP$ WDT WP$"

classes:
  punctuation: ". , : `` '' -LRB- -RRB- -LSB- -RSB- HYPH NFP"
  separators: ", :"
  brackets: "`` '' -LRB- -RRB- -LSB- -RSB-"
  verbs: "VB* MD BES HVS"
  auxiliaries: "VB* MD TO BES HVS"
  participles: "VBN"
  pronouns: "PRP WP EX DT WDT PDT"
  relatives: "WDT WP"
  subjects: ":SBJ*"
  parentheticals: ":PRN"

verbs:
  raising: "seem* appear* continu* begin* began begun tend* happen* prove* ceas* fail*"
  perfect: "have has had having 've 's 'd ’ve ’s ’d"

complementisers:
  declarative: "that"
  interrogative: "whether if"
  infinitival: "for"
