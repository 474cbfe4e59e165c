"""The heap test: grains of bulk cargo fall and heap in a cross-section."""
