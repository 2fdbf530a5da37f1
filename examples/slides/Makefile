include $(or $(shell kpsewhich hasse.mk),hasse.mk)
