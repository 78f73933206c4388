def product_range() -> None:
    raise NotImplementedError
