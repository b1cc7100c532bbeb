@echo off
rem The commands of g2-cli; see docs/daemon.md.
"%~dp0g2.cmd" cli %*
