preset continent
size 520 400
seed atlantis
