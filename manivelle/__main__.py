from manivelle.namesakes import prefer_our_packages

if __name__ == "__main__":
    prefer_our_packages()
    from manivelle.cli import main

    main()
