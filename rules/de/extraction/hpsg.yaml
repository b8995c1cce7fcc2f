# Derivation trees of the DFKI German HPSG, whose nodes are named after rule schemata.
# The rules are tables 1 and 2 of Neumann and Crysmann, "Exploring HPSG-based Treebanks for
# Probabilistic Parsing". docs/extraction.md explains the keys.

# Each tree needs a start symbol above its top rule: (START (SUBJ-H ...)).
whole_labels: true

heads:
  - "SUBJ-H|ADJUNCT-H|COMP-H|FILLER-H|WH-H|POS-ES|DET-NBAR|NP-NBAR|VCOMP-H-* last *"
  - "BINARY-COORD|RECURSIVE-EV-COORD|RECURSIVE-NOM-COORD last *"
  - "H-* first *"
  - "* first *"

arguments:
  - "SUBJ-H|COMP-H first *"
  - "H-SUBJ|H-COMP|H-COMP-EXTRAPOSED|H-SUBJ-EXTRAPOSED last *"
