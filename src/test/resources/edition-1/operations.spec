generator sideview
size 120 60
operations fill 1 0.5 mdisp 1 2 rb_mdisp 2 9 r4walk 0 40 30 90 0.2 2 r8walk 5 40 80 90 0.2 2 cave 0 45 60 100 0.3 3 1.5 miners 8 1 9 0.1 spring 3 90 0 20 springn 3 90 0.5 0 60 0 99 surfrep 4 1
