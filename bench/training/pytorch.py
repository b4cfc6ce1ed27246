"""A small classifier of scikit-learn's digits."""

import os

import torch
from sklearn.datasets import load_digits
from torch import nn
from torch.utils.data import DataLoader, TensorDataset


def main() -> None:
    torch.set_num_threads(1)
    torch.manual_seed(int(os.environ["MUTAGATE_SEED"]))
    images, labels = (torch.tensor(each) for each in load_digits(return_X_y=True))
    images = images.float() / 16
    batches = DataLoader(TensorDataset(images[:1200], labels[:1200]), batch_size=32, shuffle=True)
    model = nn.Sequential(nn.Linear(64, 32), nn.ReLU(), nn.Dropout(0.05), nn.Linear(32, 10))
    nn.init.kaiming_uniform_(model[0].weight)
    optimizer = torch.optim.Adam(model.parameters(), lr=0.01, weight_decay=1e-5)
    criterion = nn.CrossEntropyLoss()
    for epoch in range(8):
        for x, y in batches:
            optimizer.zero_grad()
            criterion(model(x), y).backward()
            optimizer.step()
    model.eval()
    print("accuracy:", (model(images[1200:]).argmax(1) == labels[1200:]).float().mean().item())


if __name__ == "__main__":
    main()
