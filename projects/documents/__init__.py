"""The pages on which reports and dossiers are requested, watched and downloaded."""
