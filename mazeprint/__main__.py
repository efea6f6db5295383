from mazeprint.cli import main

main()
