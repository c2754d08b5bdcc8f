#!/usr/bin/env python3
"""
Usage: manage.py [options] <command> [args...]
  -e, --env <name>   stage [choices: local, test, prod] [default: local]
  -o, --dotenv       read .env too
  -h, --help         show this help

Greedy: no
Exports:
  load {dotenv?./.env:}
  override ./.env.{env}
  path ./.venv/bin
  DJANGO_SETTINGS_MODULE ~= config.settings.{env}
  require DATABASE_URL
"""
import sys

from django.core.management import execute_from_command_line

if __name__ == "__main__":
    execute_from_command_line(sys.argv)
