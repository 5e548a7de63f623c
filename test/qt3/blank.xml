<blank/>
